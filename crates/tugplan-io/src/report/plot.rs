//! Line and scatter plots, for the studies.

use super::drawing::{Drawing, FAINT, GRID, PALETTE, Point, fitted, round_step, text_width};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Mark {
    /// Dots joined by lines.
    Line,
    /// A value that holds until the next point.
    Steps,
    Dots,
    /// A ring, to single out a point of another series.
    Ring,
}

#[derive(Debug, Clone)]
pub struct Series {
    pub name: String,
    pub mark: Mark,
    pub points: Vec<Point>,
}

#[derive(Debug, Clone)]
pub struct Plot {
    pub title: String,
    pub x_label: String,
    pub y_label: String,
    pub series: Vec<Series>,
}

/// An axis that ends on round numbers.
struct Axis {
    low: f64,
    step: f64,
    steps: usize,
}

impl Axis {
    fn new(values: impl Iterator<Item = f64> + Clone) -> Self {
        let (low, high) = (values.clone().reduce(f64::min).unwrap_or(0.0), values.reduce(f64::max).unwrap_or(1.0));
        let margin = if high - low > 1e-6 * high.abs().max(1e-3) { 0.0 } else { (0.01 * high.abs()).max(0.01) };
        let step = round_step((high - low + 2.0 * margin) / 5.0);
        let first = ((low - margin) / step + 1e-9).floor() * step;
        Self { low: first, step, steps: (((high + margin - first) / step - 1e-9).ceil() as usize).clamp(1, 8) }
    }

    fn share(&self, value: f64) -> f64 {
        (value - self.low) / (self.step * self.steps as f64)
    }

    fn ticks(&self) -> impl Iterator<Item = (f64, String)> {
        let decimals = (-self.step.log10().floor()).max(0.0) as usize;
        (0..=self.steps)
            .map(|tick| self.low + tick as f64 * self.step + 0.0)
            .map(move |value| (self.share(value), format!("{value:.decimals$}")))
    }
}

impl Plot {
    /// Plots side by side, so many to a row.
    pub fn grid(plots: &[Self], per_row: usize, label: &str) -> Drawing {
        let size = if per_row > 2 { (1160.0 / per_row as f64, 260.0) } else { (580.0, 380.0) };
        let mut drawing =
            Drawing::new(size.0 * per_row as f64, size.1 * plots.len().div_ceil(per_row).max(1) as f64, label);
        for (index, plot) in plots.iter().enumerate() {
            drawing.origin = (size.0 * (index % per_row) as f64, size.1 * (index / per_row) as f64);
            plot.draw(&mut drawing, size);
        }
        drawing
    }

    fn draw(&self, drawing: &mut Drawing, (width, height): Point) {
        let points = || self.series.iter().flat_map(|series| &series.points);
        let (across, up) = (Axis::new(points().map(|point| point.0)), Axis::new(points().map(|point| point.1)));
        let (left, right, top) = (56.0, width - 22.0, 46.0);
        let bottom = height - 44.0 - self.legend(drawing, (left, height - 8.0), right);
        let (x, y) = (|share: f64| left + share * (right - left), |share: f64| bottom - share * (bottom - top));
        drawing.text((8.0, 16.0), &fitted(&self.title, width - 30.0)).set("font-weight", "600").set("font-size", "12");
        drawing.text((8.0, top - 12.0), &self.y_label).set("fill", FAINT);
        drawing.text((x(0.5), bottom + 31.0), &self.x_label).set("fill", FAINT).set("text-anchor", "middle");
        for (share, label) in across.ticks() {
            drawing.line(&[(x(share), top), (x(share), bottom)], GRID);
            drawing.text((x(share), bottom + 15.0), &label).set("text-anchor", "middle");
        }
        for (share, label) in up.ticks() {
            drawing.line(&[(left, y(share)), (right, y(share))], GRID);
            drawing.text((left - 6.0, y(share) + 4.0), &label).set("text-anchor", "end");
        }
        for (series, colour) in self.series.iter().zip(PALETTE.iter().cycle()) {
            let placed: Vec<Point> =
                series.points.iter().map(|point| (x(across.share(point.0)), y(up.share(point.1)))).collect();
            let path = match series.mark {
                Mark::Line => placed.clone(),
                Mark::Steps => placed.windows(2).flat_map(|pair| [pair[0], (pair[1].0, pair[0].1), pair[1]]).collect(),
                Mark::Dots | Mark::Ring => Vec::new(),
            };
            if !path.is_empty() {
                drawing.line(&path, colour).set("stroke-width", "1.6");
            }
            for (&at, point) in placed.iter().zip(&series.points).skip(if series.mark == Mark::Steps {
                placed.len().saturating_sub(1)
            } else {
                0
            }) {
                marker(drawing, at, series.mark, colour, &format!("{}: {:.4}, {:.4}", series.name, point.0, point.1));
            }
        }
    }

    /// Draws the legend upwards from its last line, and returns its height.
    fn legend(&self, drawing: &mut Drawing, (left, last_line): Point, right: f64) -> f64 {
        let (mut x, mut line, mut placed) = (left, 0.0, Vec::new());
        for series in self.series.iter().filter(|_| self.series.len() > 1) {
            let name = fitted(&series.name, right - left - 14.0);
            if x > left && x + 14.0 + text_width(&name) > right {
                (x, line) = (left, line + 15.0);
            }
            placed.push((x, line, series.mark, name.clone()));
            x += 26.0 + text_width(&name);
        }
        for ((x, own_line, mark, name), colour) in placed.iter().zip(PALETTE.iter().cycle()) {
            marker(drawing, (x + 4.0, last_line - line + own_line - 4.0), *mark, colour, name);
            drawing.text((x + 15.0, last_line - line + own_line), name);
        }
        if placed.is_empty() { 0.0 } else { line + 15.0 }
    }
}

fn marker(drawing: &mut Drawing, at: Point, mark: Mark, colour: &str, tip: &str) {
    match mark {
        Mark::Ring => drawing.circle(at, 7.0, "none").set("stroke", colour).set("stroke-width", "2").tip(tip),
        _ => drawing.circle(at, 3.2, colour).tip(tip),
    };
}
