// One operation from list to list, and from day to day.

import assert from "node:assert/strict";
import { test } from "node:test";
import { officeFile, Server, Tab } from "./support.js";

const PORT = {
  "fleet.csv": "tug,power_hp,base\nAtlas,4000,Pier\nBison,4000,Pier\nCyclone,4000,Pier\n",
  "places.csv": "place,lat,lon\nPier,53.54,8.57\nRoads,53.56,8.54\nQuay,53.55,8.56\n",
};
const list = (...rows) => ["job,start,from,to,minutes", ...rows].join("\n");

/** The date and the time of day, some hours from now, so many hours east of Greenwich. */
function inZone(offset, hours = 0) {
  const [date, time] = new Date(Date.now() + (offset + hours) * 3_600_000).toISOString().split("T");
  return { date, time: time.slice(0, 5) };
}

/** A zone where it is now in this hour, so that no test depends on when it runs. */
function zoneAt(hour) {
  const offset = ((hour - new Date().getUTCHours() + 36) % 24) - 12;
  return { offset, name: `${offset < 0 ? "-" : "+"}${String(Math.abs(offset)).padStart(2, "0")}:00` };
}

async function planned(t, jobs, zone) {
  const server = await new Server(t).start();
  const tab = await Tab.open(t, server);
  await tab.drop({ "monday.csv": jobs, ...PORT });
  if (zone) await tab.page.getByLabel("Time zone").fill(zone);
  await tab.press("Plan the day");
  await tab.sees("#quality", "Proven");
  return { server, tab };
}

test("a newer list is a proposal of its differences, and pins, reports and added jobs stay", async (t) => {
  const server = await new Server(t).start();
  const tab = await Tab.open(t, server);
  await tab.choose(...["morning.xlsx", "fleet.csv", "places.csv"].map(officeFile));
  await tab.mapTesthaven();
  await tab.shot("new-port");
  await tab.press("Plan the day");
  await tab.sees("#quality", "Proven");
  await tab.holdClock("2026-12-24 07:30");
  const job = async (ship) => (await tab.view()).jobs.find(({ id }) => id.startsWith(ship));
  const [anna, lucid] = [await job("MSC Anna"), await job("Maersk Kiel")];
  const other = ["Atlas", "Cyclone", "Eagle"].find((tug) => !lucid.tugs.includes(tug));
  await tab.edit({ kind: "pin", job: lucid.id, tug: other, instead_of: lucid.tugs[0] });
  await tab.edit({ kind: "ended", job: anna.id, at: "07:05" });
  await tab.press("Add job");
  await tab.answer({ Name: "Barge", Start: "22:00", From: "Quay 1", To: "Quay 2" });
  await tab.proposal("Barge added");
  await tab.decide("Accept");

  await tab.choose(officeFile("noon.xlsx"));
  await tab.proposal("New list noon.xlsx: 3 differences");
  assert.match(
    await tab.text("#differences"),
    /Stena Forte.* cancelled\nEver Lucid.* 13:00 → 13:45\nLate Comer.* added at 18:00/,
  );
  await tab.shot("newer-list");
  await tab.decide("Accept");
  assert.deepEqual(
    [(await job("MSC Anna")).state, (await job("Maersk")).pinned_to, (await job("Barge")).state],
    ["done", [other], "planned"],
  );
  await tab.choose(officeFile("noon.xlsx"));
  await tab.sees("#notice", "no differences");
  assert.equal((await (await fetch(`${server.address}api/days`)).json()).days.length, 1);
});

test("a port's system sends a list, and clashes with the board are shown", async (t) => {
  const rows = (ann, bea) => [`Ann,2020-03-02 ${ann},Roads,Quay,45`, `Bea,2020-03-02 ${bea},Quay,Roads,45`];
  const { server, tab } = await planned(t, list(...rows("06:00", "12:00"), "Cleo,2020-03-02 15:00,Roads,Quay,30"));
  await tab.holdClock("06:10");
  await tab.edit({ kind: "started", job: "Ann", at: "06:05" });
  await tab.edit({ kind: "delay", job: "Bea", minutes: 30 });
  await tab.edit({ kind: "pin", job: "Cleo", tug: "Cyclone", instead_of: null });
  await tab.decide("Accept");

  const refused = await server.sendList(list("Ann,soon,Roads,Quay,45"));
  assert.deepEqual([refused.status, /row 2.*soon/.test(await refused.text())], [422, true]);
  const receipt = await (await server.sendList(list(...rows("08:00", "13:00")))).json();
  assert.deepEqual([receipt.day, receipt.joined, receipt.changes], [1, true, ["Bea 12:30 → 13:00"]]);
  await tab.proposal("New list");
  assert.match(
    await tab.text("#clashes"),
    /Cleo is no longer listed, but is pinned.*Ann .* has begun.*Bea: the board and the list differ/s,
  );
  await tab.shot("clashes");
});

test("tomorrow's list joins today's, with its breakdowns and its job over midnight", async (t) => {
  const { server, tab } = await planned(
    t,
    list("Ann,2020-03-02 06:00,Roads,Quay,45", "Owl,2020-03-02 23:30,Roads,Quay,90"),
  );
  await tab.holdClock("14:10");
  await tab.edit({ kind: "pin", job: "Owl", tug: "Atlas", instead_of: null });
  await tab.selectTug("Bison");
  await tab.press("Take out");
  await tab.answer({ "Out of service": "08:00" });
  await tab.proposal(/Bison out of service from 08:00(?!\+)/);
  await tab.decide("Accept");
  await tab.holdClock("22:30");
  await tab.drop({ "tuesday.csv": list("Lark,2020-03-03 00:05,Roads,Quay,60", "Ann,2020-03-03 06:00,Roads,Quay,45") });
  assert.match(await tab.proposal("2 differences"), /Ann @06:00 3 Mar added/);
  await tab.decide("Accept");
  assert.deepEqual([await tab.crew("Owl"), await tab.crew("Lark")], [["Atlas"], ["Cyclone"]]);
  await tab.selectTug("Cyclone");
  await tab.sees("#panel tr", /^23:\d\dLeave Pier for Roads/);

  await tab.holdClock("00:10", "00:10+1");
  await tab.holdClock("00:15", "00:15+1");
  const crew = await tab.crew("Ann @06:00 3 Mar");
  await tab.holdClock("04:00");
  await tab.sees("#title", "2020-03-03");
  const { jobs, tugs } = await tab.view();
  assert.deepEqual(
    [jobs.map(({ id }) => id), jobs[1].tugs, tugs[1].is_taken_out],
    [["Lark", "Ann @06:00 3 Mar"], crew, true],
  );
  assert.deepEqual((await tab.checked(server)).verdict.violations, []);
  await tab.shot("turned");
  await tab.press("Print or download");
  const past = await tab.page.getByRole("link", { name: "2020-03-02" }).getAttribute("href");
  assert.match(await (await fetch(new URL(past, server.address))).text(), /Owl.*Atlas/s);
});

test("shifts of two dates are joined, and the hours between them stay free", async (t) => {
  const server = await new Server(t).start();
  const tab = await Tab.open(t, server);
  const fleet = "tug,power_hp,base,available_from,available_until\nDay,1600,Pier,06:00,18:00\nAny,6000,Pier,,\n";
  await tab.drop({ ...PORT, "fleet.csv": fleet, "monday.csv": list("Ann,2020-03-02 09:00,Roads,Quay,45") });
  await tab.press("Plan the day");
  await tab.sees("#quality", "Proven");
  await tab.holdClock("16:00");
  await server.sendList(list("Lark,2020-03-03 02:00,Roads,Quay,45", "Bea,2020-03-03 09:00,Roads,Quay,45"));
  await tab.proposal("New list");
  await tab.decide("Accept");
  assert.deepEqual([await tab.crew("Lark"), await tab.crew("Bea")], [["Any"], ["Day"]]);
  await tab.holdClock("07:00");
  await tab.holdClock("07:00+1", "07:00");
  await tab.sees("#title", "2020-03-03");
  assert.match((await tab.view()).tugs[0].about, /off duty from 18:00$/);
});

test("a list after days without one finds the board on its date, and a breakdown still holds", async (t) => {
  const { server, tab } = await planned(t, list("Ann,2020-03-02 06:00,Roads,Quay,45"));
  await tab.holdClock("05:00");
  const [broken] = await tab.crew("Ann");
  await tab.edit({ kind: "take_out", tug: broken, at: "09:00" });
  await tab.decide("Accept");
  await tab.holdClock("05:00+4", "05:00+4");
  await server.sendList(list("Ann,2020-03-06 06:00,Roads,Quay,45"));
  await tab.proposal("Ann added at 06:00");
  await tab.decide("Accept");
  await tab.sees("#title", "2020-03-06");
  assert.notDeepEqual(await tab.crew("Ann"), [broken]);
  assert.ok((await tab.checked(server)).verdict.valid);
});

test("under a limit on duty, tomorrow's daytime is planned once the date has turned", async (t) => {
  const { server, tab } = await planned(t, list("Ann,2020-03-02 06:00,Roads,Quay,45"));
  await tab.holdClock("05:00");
  await tab.press("Settings");
  await tab.answer({ "Longest duty": "12" });
  await tab.proposal("Longest duty");
  await tab.decide("Accept");
  await tab.holdClock("22:30");
  await server.sendList(
    `job,start,from,to,minutes,tugs\nLark,2020-03-03 00:30,Roads,Quay,45,3\nBig,2020-03-03 09:00,Roads,Quay,45,3`,
  );
  await tab.proposal("the jobs from 06:00+1 on are planned after midnight");
  await tab.decide("Accept");
  await tab.sees("#figures", "1 not planned yet");
  // One of them has had a duty today, and has rested since.
  assert.equal((await tab.crew("Lark")).length, 3);
  assert.ok((await tab.checked(server)).verdict.valid);
  await tab.holdClock("00:10");
  await tab.proposal("The jobs that waited for the new date are planned");
  await tab.decide("Accept");
  assert.equal((await tab.crew("Big")).length, 3);
});

test("the clock is the port's, for a list of tomorrow and for one without dates", async (t) => {
  const evening = zoneAt(21);
  const { tab } = await planned(t, list(`Lark,${inZone(evening.offset, 24).date} 00:05,Roads,Quay,45`), evening.name);
  await tab.sees("#clock", /^Now 2[12]:\d\d$/);
  await tab.selectTug((await tab.crew("Lark"))[0]);
  await tab.sees("#panel tr", /^23:\d\dLeave/);

  const noon = zoneAt(12);
  const other = await Tab.open(t, await new Server(t).start());
  await other.drop({ "list.csv": list("Ann,10:00,Roads,Quay,600"), ...PORT });
  await other.page.getByLabel("Time zone").fill(noon.name);
  await other.press("Check again");
  await other.sees("#verdict", `for ${inZone(noon.offset).date}.The list has no date`);
  await other.press("Plan the day");
  await other.sees("#clock", /^Now 1[23]:\d\d$/);
  await other.sees("#quality", "Proven");
  assert.equal((await other.view()).jobs[0].state, "presumed_under_way");
});

test("a new day has the settings that were accepted last, and days can be renamed and put away", async (t) => {
  const { server, tab } = await planned(t, list("Ann,2020-03-02 06:00,Roads,Quay,45"));
  await fetch(`${server.address}api/sample`, { method: "POST" });
  await tab.press("Settings");
  await tab.answer({ Margin: "10", "Missing fuel": "paper" });
  await tab.proposal("Margin after each job (min): 10");
  await tab.decide("Accept");
  await tab.page.getByRole("link", { name: "Days" }).click();
  await tab.drop({ "again.csv": list("Bea,2020-03-02 09:00,Roads,Quay,45") });
  await tab.page.getByLabel("Join the running day").click();
  await tab.press("Plan the day");
  await tab.sees("#quality", "Proven");
  const { settings, fuel_model } = await tab.view();
  assert.deepEqual([settings.rules.margin, fuel_model], [10, "paper"]);

  await tab.page.getByRole("link", { name: "Days" }).click();
  await tab.press("Rename No. 1");
  await tab.answer({ Name: "The real one" });
  await tab.sees("#days", "The real one, 2020-03-02");
  await tab.press("Put away No. 3");
  await tab.sees("#away", "Put away (1)");
  await tab.shot("days");
  assert.equal((await (await server.sendList(list("Cleo,2020-03-02 15:00,Roads,Quay,30"))).json()).day, 1);
});
