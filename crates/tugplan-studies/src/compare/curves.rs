//! How each method of a comparison converges.

use tugplan_io::report::{Drawing, Mark, Plot, Series};

use super::tables::Heat;
use super::{Comparison, Improvement, Run};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Axis {
    Iteration,
    Seconds,
}

impl Axis {
    fn label(self) -> &'static str {
        match self {
            Self::Iteration => "iteration",
            Self::Seconds => "seconds",
        }
    }

    fn point(self, &(iteration, seconds, value): &Improvement) -> Option<(f64, f64)> {
        match self {
            Self::Iteration => Some((iteration? as f64, value)),
            Self::Seconds => Some((seconds, value)),
        }
    }
}

/// An iteration of LNS is one small move, not a generation.
fn has_generations(run: &Run) -> bool {
    run.effort.method != "lns" && run.curve.iter().any(|(iteration, ..)| iteration.is_some())
}

impl Comparison<'_> {
    /// For each instance, the first seed's best value by iteration, as in Figure 4, and by time.
    pub fn curves(&self) -> Drawing {
        let both = |heat| [self.plot(heat, Axis::Iteration), self.plot(heat, Axis::Seconds)];
        let plots: Vec<Plot> = self.heats.iter().flat_map(both).collect();
        Plot::grid(&plots, 2, "Convergence of each method")
    }

    fn plot(&self, heat: &Heat, axis: Axis) -> Plot {
        let mut firsts: Vec<&Run> = heat.methods.iter().map(|runs| runs[0]).collect();
        firsts.retain(|run| axis == Axis::Seconds || has_generations(run));
        // The methods that are in both plots come first, so that they have the same colours in both.
        firsts.sort_by_key(|run| !has_generations(run));
        let points_of = |run: &Run| run.curve.iter().filter_map(|point| axis.point(point)).collect::<Vec<_>>();
        let end = firsts.iter().flat_map(|run| points_of(run)).map(|(place, _)| place).fold(0.0, f64::max);
        let mut series = Vec::new();
        for run in firsts {
            let mut points = points_of(run);
            if let Some(&(_, best)) = points.last() {
                points.push((end, best));
                series.push(Series { name: self.method_name(run), mark: Mark::Steps, points });
            }
        }
        Plot {
            title: self.instance_name(heat.question),
            x_label: axis.label().to_owned(),
            y_label: format!("best {}", heat.question.objective),
            series,
        }
    }
}
