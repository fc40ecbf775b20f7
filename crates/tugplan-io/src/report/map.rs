//! The harbour from above: bases, places, and each task as a line between its ends.

use indexmap::IndexMap;

use super::drawing::{Drawing, FAINT, PALETTE, Point, fitted, round_step, text_width};
use crate::schedule::Schedule;

const SIZE: Point = (760.0, 460.0);
const MARGIN: Point = (150.0, 40.0);
const KM_PER_DEGREE: f64 = 111.195;

impl Schedule<'_> {
    /// The places that the day uses, bases first, in km east and north of the first.
    fn places_in_km(&self) -> IndexMap<&str, Point> {
        let (instance, spec) = (&self.problem.instance, self.problem.instance.spec());
        let positions: IndexMap<&str, Point> =
            spec.places.iter().filter_map(|place| Some((place.id.as_str(), (place.lon?, place.lat?)))).collect();
        let ends = spec.tasks.iter().flat_map(|task| task.from.iter().chain(&task.to));
        let used: IndexMap<&str, Point> = instance
            .bases()
            .iter()
            .chain(ends)
            .filter_map(|id| Some((id.as_str(), *positions.get(id.as_str())?)))
            .collect();
        let (lon, lat) = used.first().map_or((0.0, 0.0), |(_, &position)| position);
        let east =
            |other: f64| ((other - lon + 540.0).rem_euclid(360.0) - 180.0) * lat.to_radians().cos() * KM_PER_DEGREE;
        used.into_iter().map(|(id, position)| (id, (east(position.0), (position.1 - lat) * KM_PER_DEGREE))).collect()
    }

    /// `None` without coordinates.
    pub fn map(&self) -> Option<Drawing> {
        let (instance, places) = (&self.problem.instance, Some(self.places_in_km()).filter(|places| places.len() > 1)?);
        let extent = |pick: fn(&Point) -> f64| {
            places.values().map(pick).fold((f64::MAX, f64::MIN), |(low, high), km| (low.min(km), high.max(km)))
        };
        let ((west, east), (south, north)) = (extent(|at| at.0), extent(|at| at.1));
        let scale = ((SIZE.0 - 2.0 * MARGIN.0) / (east - west).max(0.1))
            .min((SIZE.1 - 2.0 * MARGIN.1) / (north - south).max(0.1));
        let at = |id: &str| {
            places.get(id).map(|km| {
                (
                    SIZE.0 / 2.0 + (km.0 - (west + east) / 2.0) * scale,
                    SIZE.1 / 2.0 - (km.1 - (south + north) / 2.0) * scale,
                )
            })
        };
        let mut drawing = Drawing::new(SIZE.0, SIZE.1, "The harbour");
        drawing.rectangle((0.0, 0.0), SIZE, "#f3f8fc");
        let ends = |task: usize| {
            let task = &instance.spec().tasks[task];
            [task.from.as_deref(), task.to.as_deref().or(task.from.as_deref())].map(|id| at(id?))
        };
        for calls in &self.calls {
            let mut last_end = None;
            for call in calls {
                let ([start, end], base) = (ends(call.job.task), |base: usize| at(&instance.bases()[base]));
                for (from, to) in
                    [call.from_base.map_or(last_end, base).zip(start), end.zip(call.job.then_base.and_then(base))]
                        .into_iter()
                        .flatten()
                {
                    drawing.line(&[from, to], "#9fb3c8").set("stroke-dasharray", "3 3");
                }
                last_end = end;
            }
        }
        for (index, task) in instance.tasks().iter().enumerate() {
            if let [Some(from), Some(to)] = ends(index) {
                drawing
                    .line(&[from, to], PALETTE[0])
                    .set("stroke-width", "1.6")
                    .set("stroke-opacity", "0.45")
                    .tip(&task.id);
            }
        }
        let placed: Vec<(&str, Point)> = places.keys().filter_map(|&id| Some((id, at(id)?))).collect();
        mark_places(&mut drawing, &placed, instance.bases());
        let km = round_step(60.0 / scale);
        drawing.line(&[(16.0, SIZE.1 - 26.0), (16.0 + km * scale, SIZE.1 - 26.0)], FAINT).set("stroke-width", "2");
        drawing
            .text((16.0, SIZE.1 - 11.0), &format!("{} km; north is up", tugplan_core::text::short(km)))
            .set("fill", FAINT);
        Some(drawing)
    }
}

/// A name that would cover an earlier one is left to its tooltip.
fn mark_places(drawing: &mut Drawing, places: &[(&str, Point)], bases: &[String]) {
    for &(id, (x, y)) in places.iter().rev() {
        match bases.iter().any(|base| base == id) {
            true => drawing.rectangle((x - 5.0, y - 5.0), (10.0, 10.0), PALETTE[1]).tip(id),
            false => drawing.circle((x, y), 3.0, "#1f2933").tip(id),
        };
    }
    let mut taken: Vec<(f64, f64, f64)> = Vec::new();
    for &(id, (x, y)) in places {
        let label = fitted(id, MARGIN.0 - 12.0);
        let is_clear = |left: &f64| {
            let right = left + text_width(&label);
            taken.iter().all(|&(from, to, line)| (line - y).abs() > 12.0 || to < *left || from > right)
                && places
                    .iter()
                    .all(|(_, other)| (other.1 - y).abs() > 7.0 || other.0 < left - 3.0 || other.0 > right + 3.0)
        };
        let is_base = bases.iter().any(|base| base == id);
        if let Some(left) =
            [x + 8.0, x - 8.0 - text_width(&label)].into_iter().find(is_clear).or(is_base.then_some(x + 8.0))
        {
            taken.push((left, left + text_width(&label), y));
            drawing
                .text((left, y + 4.0), &label)
                .set("stroke", "#f3f8fc")
                .set("stroke-width", "3")
                .set("paint-order", "stroke");
        }
    }
}
