//! A row per working tug: sailing, waiting, working, and each task's window.

use tugplan_core::text::clock;

use super::drawing::{Drawing, FAINT, GRID, fitted, text_width};
use crate::itinerary::{Call, Span};
use crate::schedule::Schedule;

const WIDTH: f64 = 1160.0;
const TOP: f64 = 50.0;
const ROW: f64 = 34.0;
const SAILING: &str = "#9fb3c8";
const WAITING: &str = "#f7dba0";
const WORKING: &str = "#0072b2";
const DYNAMIC: &str = "#9b4f96";
const LATE: &str = "#d62f2f";
const WINDOW: &str = "#323f4b";

struct Chart<'a> {
    schedule: &'a Schedule<'a>,
    drawing: Drawing,
    left: f64,
    /// The first and last minute shown.
    span: Span,
}

impl Schedule<'_> {
    pub fn gantt(&self) -> Drawing {
        let tugs = self.problem.tugs();
        let working: Vec<usize> = (0..tugs.len()).filter(|&tug| !self.calls[tug].is_empty()).collect();
        let minutes = || {
            self.calls
                .iter()
                .flatten()
                .flat_map(|call| [call.approach.0, call.retreat.map_or(call.end, |retreat| retreat.1)])
        };
        let (first, last) = (minutes().reduce(f64::min).unwrap_or(0.0), minutes().reduce(f64::max).unwrap_or(1440.0));
        let hours = [1.0, 2.0, 3.0, 6.0, 12.0].into_iter().find(|hours| (last - first) / hours <= 60.0 * 18.0);
        let step = hours.map_or(1440.0 * ((last - first) / 1440.0 / 12.0).ceil(), |hours| 60.0 * hours);
        let height = TOP + ROW * working.len() as f64 + 8.0;
        let mut chart = Chart {
            schedule: self,
            drawing: Drawing::new(WIDTH, height, "Each tug's day"),
            left: 14.0 + working.iter().map(|&tug| text_width(&tugs[tug].id)).fold(52.0, f64::max).min(150.0),
            span: ((first / step).floor() * step, (last / step).ceil() * step),
        };
        chart.legend();
        for minute in (0..=20)
            .map(|tick| chart.span.0 + f64::from(tick) * step)
            .filter(|&minute| minute <= last + step - 1e-9)
            .collect::<Vec<_>>()
        {
            let x = chart.x(minute);
            chart.drawing.line(&[(x, TOP - 4.0), (x, height - 6.0)], GRID);
            chart.drawing.text((x, TOP - 9.0), &clock(minute)).set("text-anchor", "middle").set("fill", FAINT);
        }
        working.into_iter().enumerate().for_each(|(row, tug)| chart.row(tug, TOP + ROW * row as f64));
        chart.drawing
    }
}

impl Chart<'_> {
    fn x(&self, minute: f64) -> f64 {
        self.left + (WIDTH - 26.0 - self.left) * ((minute - self.span.0) / (self.span.1 - self.span.0)).clamp(0.0, 1.0)
    }

    fn legend(&mut self) {
        let is_late = self.schedule.calls.iter().flatten().any(|call| call.lateness > 0.0);
        let keys = [
            ("sailing", SAILING, 6.0),
            ("waiting at the task", WAITING, 6.0),
            ("working", WORKING, 12.0),
            ("dynamic task", DYNAMIC, 12.0),
            ("window", WINDOW, 1.5),
        ];
        let mut x = self.left;
        for (name, colour, height) in keys.into_iter().chain(is_late.then_some(("late", LATE, 12.0))) {
            self.drawing.rectangle((x, 14.0 - height / 2.0), (22.0, height), colour);
            self.drawing.text((x + 27.0, 18.0), name);
            x += 44.0 + text_width(name);
        }
    }

    fn bar(&mut self, (from, to): Span, (middle, height): (f64, f64), colour: &str, tip: &str) {
        if to > from {
            let (x, width) = (self.x(from), (self.x(to) - self.x(from)).max(1.0));
            self.drawing.rectangle((x, middle - height / 2.0), (width, height), colour).tip(&format!(
                "{tip}, {} to {}",
                clock(from),
                clock(to)
            ));
        }
    }

    fn row(&mut self, index: usize, top: f64) {
        let (tug, calls) = (&self.schedule.problem.tugs()[index], &self.schedule.calls[index]);
        self.drawing.line(&[(4.0, top + ROW), (WIDTH - 4.0, top + ROW)], GRID);
        self.drawing.text((4.0, top + 16.0), &fitted(&tug.id, self.left - 10.0)).set("font-weight", "600").tip(&tug.id);
        self.drawing.text((4.0, top + 28.0), &format!("{} HP", tug.power_hp)).set("fill", FAINT).set("font-size", "10");
        let mut free_from = 0.0;
        for (position, call) in calls.iter().enumerate() {
            self.call(call, top + 21.0);
            // A label begins at its bar, or just after the one before if that still overlaps the bar.
            let id = &self.schedule.problem.instance.tasks()[call.job.task].id;
            let x = self.x(call.job.start).max(free_from);
            let next = calls.get(position + 1).map_or(WIDTH, |next| self.x(next.job.start).max(x + 28.0));
            let label = fitted(id, (next - x) * 1.1);
            if x <= self.x(call.end) + 4.0 && !label.is_empty() {
                self.drawing.text((x, top + 12.0), &label).set("font-size", "10");
                free_from = x + text_width(&label) * 0.9 + 2.0;
            }
        }
    }

    fn call(&mut self, call: &Call, middle: f64) {
        let instance = &self.schedule.problem.instance;
        let task = &instance.tasks()[call.job.task];
        let origin = call.from_base.map_or(String::new(), |base| format!(" from {}", instance.bases()[base]));
        self.bar(call.approach, (middle, 6.0), SAILING, &format!("sailing{origin} to {}", task.id));
        self.bar((call.approach.1, call.job.start), (middle, 6.0), WAITING, &format!("waiting for {}", task.id));
        if let Some((retreat, base)) = call.retreat.zip(call.job.then_base) {
            self.bar(retreat, (middle, 6.0), SAILING, &format!("sailing to {}", instance.bases()[base]));
        }
        self.bar(
            (task.earliest, task.earliest + task.window),
            (middle + 9.0, 1.5),
            WINDOW,
            &format!("window of {}", task.id),
        );
        let colour = [(call.lateness > 0.0, LATE), (task.dynamic, DYNAMIC)]
            .into_iter()
            .find(|kind| kind.0)
            .map_or(WORKING, |kind| kind.1);
        self.bar((call.job.start, call.end), (middle, 12.0), colour, &format!("{} ({})", task.id, task.need));
        let x = self.x(call.job.start);
        self.drawing.line(&[(x, middle - 6.0), (x, middle + 6.0)], "#fff").set("stroke-width", "0.8");
    }
}
