//! The dispatcher's page for one plan.

use tugplan_core::Objective;

use super::{Page, assumptions};
use crate::bill::{bill_table, money};
use crate::saving::{Saving, Tally};
use crate::schedule::Schedule;
use crate::summary::{changes_table, payoff_table, status_line};
use crate::{Cell, Table};

/// The IMO's factor for marine diesel and gas oil.
pub const CO2_PER_FUEL: f64 = 3.206;

/// What a dispatch rule would have done.
#[derive(Debug, Clone)]
pub struct Baseline {
    pub rule: &'static str,
    /// `None` if it finds no plan that keeps every rule.
    pub tally: Option<Tally>,
}

impl Schedule<'_> {
    /// The scores on the page are the checker's, whatever the plan file claims.
    pub fn page(&self, baselines: &[Baseline]) -> Page {
        self.page_with(baselines, None)
    }

    /// The same, with the saving against another plan.
    pub fn page_with(&self, baselines: &[Baseline], saving: Option<&Saving>) -> Page {
        let (plan, instance) = (self.plan, &self.day);
        let verdict = &self.verdict;
        let (scores, spec) = (verdict.scores, instance.spec());
        let mut page = Page::new(if spec.name.is_empty() { "Tug plan" } else { &spec.name });
        let date = spec.date.as_ref().map(|date| format!("{date}. ")).unwrap_or_default();
        page.text(&format!(
            "{date}{} tasks, {} tugs, {}. Status: {}.",
            instance.tasks().len(),
            instance.tugs().len(),
            plan.rules,
            status_line(plan)
        ));
        for alert in plan.reasons.iter().chain(verdict.violations.iter().map(|violation| &violation.message)) {
            page.alert(alert);
        }
        for note in plan.notes.iter().chain(&self.long_duty_note()) {
            page.text(&format!("Note: {note}."));
        }
        let working = self.voyages.iter().filter(|voyage| voyage.end.last_end.is_some()).count();
        let cost = verdict.bill.map(|bill| ("Cost", money(bill.total, instance)));
        page.figures(cost.into_iter().chain([
            ("Fuel", format!("{:.0} kg", scores.fuel_kg)),
            ("CO₂", format!("{:.1} t", CO2_PER_FUEL * scores.fuel_kg / 1000.0)),
            ("Ships' delay", format!("{:.0} min", self.delay_min())),
            ("Buffer", format!("{:.0} min", scores.buffer_min)),
            ("Last task ends", instance.clock(scores.makespan_min)),
            ("Tugs at work", format!("{working} of {}", self.tugs.len())),
            ("Gap to the bound", plan.gap().map_or("unknown".to_owned(), |gap| format!("{:.2}%", 100.0 * gap))),
        ]));
        if let Some(assumed) = assumptions::of_fuel(spec) {
            page.text(&assumed);
        }
        page.heading("Each tug's day").drawing(&self.gantt());
        if let Some(changes) = plan.changes.as_ref().filter(|changes| !changes.is_empty()) {
            page.heading("Changes").table(&changes_table(changes, instance));
        }
        if let Some(bill) = &verdict.bill {
            page.heading("Bill").table(&bill_table(bill, instance));
        }
        if let Some(saving) = saving {
            saving.add_to(&mut page);
        }
        page.heading("Saving against the dispatch rules").table(&savings(&Tally::of(self), baselines));
        if plan.objective != Objective::Fuel {
            page.text(&format!(
                "The objective is {}, so the plan may burn more than it must, and a saving can be negative.",
                plan.objective
            ));
        }
        page.text(&format!("CO₂ is {CO2_PER_FUEL} kg per kg of fuel, the IMO's factor for marine diesel."));
        if let Some(map) = self.map() {
            page.heading("Map").drawing(&map).text(&format!(
                "Squares are bases, solid lines are tasks, dashed lines are tugs sailing between them. {}",
                assumptions::of_ways(spec)
            ));
        }
        page.heading("Workload").table(&self.workload()).text(
            "Duty runs from leaving the base to the end of the last job. A rest is a stay at any base in that time.",
        );
        let ships = self.ships(false);
        if !ships.rows.is_empty() {
            page.heading("Delayed and hired tasks").table(&ships).text(&format!(
                "Delay: {}. It counts from the booked start, less any free wait.",
                self.delay_summary()
            ));
        }
        if let Some(payoff) = &plan.payoff {
            page.heading("Payoff table").table(&payoff_table(payoff));
        }
        page.heading("Schedule").table(&self.table());
        page
    }

    fn workload(&self) -> Table {
        let mut table = Table::new([
            "tug",
            "HP",
            "jobs",
            "working min",
            "sailing min",
            "waiting min",
            "fuel kg",
            "CO₂ kg",
            "duty h",
            "longest rest h",
        ]);
        for (index, (tug, voyage)) in self.tugs.iter().zip(&self.voyages).enumerate() {
            let recorded = |is_light: bool| -> f64 {
                let positions = voyage.waypoints.iter().map(|(waypoint, _)| &waypoint.position);
                let chosen =
                    positions.filter(|position| (position.doing == tugplan_core::sailed::Doing::Sailing) == is_light);
                chosen.map(|position| position.span().1 - position.span().0).sum()
            };
            let working = recorded(false) + voyage.calls.iter().map(|call| call.end - call.job.start).sum::<f64>();
            let waiting = voyage.calls.iter().map(|call| call.job.start - call.approach.1).sum();
            let (sailing, fuel) = (voyage.sailing_min + recorded(true), voyage.fuel_kg);
            let numbers =
                [tug.power_hp.into(), voyage.end.jobs as f64, working, sailing, waiting, fuel, CO2_PER_FUEL * fuel];
            let duty = self.duty(index);
            let hours = [duty.map(|duty| duty.hours()), duty.map(|duty| duty.rest_hours())];
            let numbers = numbers
                .map(|number| Cell::number(number, 0))
                .into_iter()
                .chain(hours.map(|hours| Cell::number(hours, 1)));
            table.push([tug.id.as_str().into()].into_iter().chain(numbers));
        }
        table
    }
}

fn savings(own: &Tally, baselines: &[Baseline]) -> Table {
    let header =
        ["rule", "its fuel kg", "fuel saved kg", "saved %", "CO₂ saved kg", "its delay min", "delay saved min"];
    let of_money = own.cost.iter().flat_map(|_| ["its cost", "cost saved"]);
    let mut table = Table::new(header.into_iter().chain(of_money).chain([""]));
    for Baseline { rule, tally } in baselines {
        let fuel_kg = tally.as_ref().map(|tally| tally.fuel_kg);
        let saved = fuel_kg.map(|fuel| fuel - own.fuel_kg);
        let share = saved.zip(fuel_kg).filter(|&(_, fuel)| fuel > 0.0).map(|(saved, fuel)| 100.0 * saved / fuel);
        let mut cells =
            vec![Cell::from(*rule), Cell::number(fuel_kg, 0), Cell::number(saved, 0), Cell::number(share, 1)];
        cells.push(Cell::number(saved.map(|saved| CO2_PER_FUEL * saved), 0));
        let delay = (tally.as_ref().map(|tally| tally.delay_min), own.delay_min);
        let cost = own.cost.map(|own| (tally.as_ref().and_then(|tally| tally.cost), own));
        for (theirs, own) in [delay].into_iter().chain(cost) {
            cells.extend([theirs, theirs.map(|theirs| theirs - own)].map(|number| Cell::number(number, 0)));
        }
        cells.push(if tally.is_none() { "finds no plan that keeps every rule" } else { "" }.into());
        table.push(cells);
    }
    table
}
