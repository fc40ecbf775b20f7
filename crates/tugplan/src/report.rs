//! A plan as a dispatcher reads it: a schedule, a chart or a page.
//!
//! ```
//! use tugplan::report::Report;
//! use tugplan::{Instance, InstanceSpec, Options, Place, TaskSpec, TugSpec};
//!
//! let mut spec = InstanceSpec::default();
//! spec.places = vec![Place::new("Quay", 22.75, 113.61), Place::new("Roads", 22.70, 113.65)];
//! spec.tugs = vec![TugSpec::new("Heron", 3000, "Quay")];
//! spec.tasks = vec![TaskSpec::new("Aurora in", 360.0, 45.0).between("Roads", "Quay")];
//! let day = Instance::new(spec)?;
//! let mut options = Options::default();
//! options.parameters.fairness = 1.0;
//!
//! let report = Report::new(&day, &tugplan::solve(&day, &options)?)?;
//! assert!(report.to_text().contains("06:00"));
//! assert!(report.to_html()?.contains("Aurora in"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub use tugplan_studies::report::{Report, ReportError, Saving, Tally};
