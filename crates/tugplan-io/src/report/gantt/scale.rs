//! From minutes to pixels, and the axis that shows it.

use tugplan_core::Instance;

use super::look::NOW;
use crate::report::drawing::{Drawing, FAINT, GRID};

/// Room for half a tick's label at each end.
const MARGIN: f64 = 26.0;
const LEAST_TICK_GAP: f64 = 56.0;
const TICK_MINUTES: [f64; 10] = [5.0, 10.0, 15.0, 30.0, 60.0, 120.0, 180.0, 360.0, 720.0, 1440.0];
const AXIS_HEIGHT: f64 = 20.0;
/// Browsers draw nothing much wider.
const MOST_WIDTH: f64 = 30_000.0;

pub(super) struct Scale {
    first: f64,
    last: f64,
    pub pixels_per_min: f64,
}

impl Scale {
    /// Covers the minutes in whole hours.
    pub fn new(minutes: Vec<f64>, width: f64, hours_in_width: Option<f64>) -> Self {
        let earliest = minutes.iter().copied().reduce(f64::min).unwrap_or(0.0);
        let latest = minutes.iter().copied().reduce(f64::max).unwrap_or(1440.0);
        let first = (earliest / 60.0).floor() * 60.0;
        let last = ((latest / 60.0).ceil() * 60.0).max(first + 60.0);
        let in_width = hours_in_width.map_or(last - first, |hours| (60.0 * hours).min(last - first));
        let pixels_per_min = ((width - 2.0 * MARGIN) / in_width).min(MOST_WIDTH / (last - first));
        Self { first, last, pixels_per_min }
    }

    pub fn width(&self) -> f64 {
        (2.0 * MARGIN + (self.last - self.first) * self.pixels_per_min).round()
    }

    /// A minute beyond the chart lies on its edge.
    pub fn x(&self, minute: f64) -> f64 {
        (MARGIN + (minute - self.first) * self.pixels_per_min).clamp(0.0, self.width())
    }

    pub fn minute_at(&self, x: f64) -> f64 {
        self.first + (x - MARGIN) / self.pixels_per_min
    }

    pub fn ticks(&self) -> Vec<f64> {
        let least = LEAST_TICK_GAP / self.pixels_per_min;
        let step = TICK_MINUTES.into_iter().find(|&step| step >= least).unwrap_or((least / 1440.0).ceil() * 1440.0);
        let counts = (self.first / step).ceil() as i64..=(self.last / step).floor() as i64;
        counts.map(|count| count as f64 * step).collect()
    }

    pub fn axis(&self, day: &Instance, now: Option<f64>) -> Drawing {
        const NOW_WIDTH: f64 = 78.0;
        let mut axis = Drawing::new(self.width(), AXIS_HEIGHT, "Time");
        axis.line(&[(0.0, AXIS_HEIGHT), (self.width(), AXIS_HEIGHT)], GRID);
        let now_x = now.map(|now| self.x(now).min(self.width() - NOW_WIDTH / 2.0).max(NOW_WIDTH / 2.0));
        for minute in self.ticks() {
            let x = self.x(minute);
            if now_x.is_none_or(|now_x| (now_x - x).abs() > NOW_WIDTH / 2.0 + 20.0) {
                axis.text((x, 14.0), &day.clock(minute)).set("text-anchor", "middle").set("fill", FAINT);
            }
        }
        if let Some((now, x)) = now.zip(now_x) {
            axis.rectangle((x - NOW_WIDTH / 2.0, 2.0), (NOW_WIDTH, AXIS_HEIGHT - 3.0), NOW).set("rx", "3");
            axis.text((x, 14.0), &format!("now {}", day.clock(now))).set("text-anchor", "middle").set("fill", "#fff");
        }
        axis
    }
}
