// One process for all the tests, so that they share one browser.

import "./changes.js";
import "./safety.js";
import "./sheets.js";
