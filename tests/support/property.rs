//! Runs a property on many seeds.

use std::ops::Range;
use std::panic::catch_unwind;

use super::cases::Dice;

/// A property says whether its draw put it to the test: a day without a plan says little about an optimum.
/// It must hold on every seed, and be put to the test on at least this share of them.
///
/// `TUGPLAN_SEEDS=7..8` repeats one seed, and a wider range hunts for more.
pub fn holds(seeds: Range<u64>, least_share: f64, property: fn(&mut Dice) -> bool) {
    let seeds = std::env::var("TUGPLAN_SEEDS").map_or(seeds, |range| {
        let (from, until) = range.split_once("..").expect("TUGPLAN_SEEDS is FROM..UNTIL");
        from.parse().unwrap()..until.parse().unwrap()
    });
    let (mut failed, mut tested) = (Vec::new(), 0);
    for seed in seeds.clone() {
        match catch_unwind(|| property(&mut Dice::new(seed))) {
            Ok(was_tested) => tested += usize::from(was_tested),
            Err(_) => {
                eprintln!("that was seed {seed}");
                failed.push(seed);
            }
        }
    }
    let count = seeds.count();
    assert!(failed.is_empty(), "fails on {} of {count} seeds: {failed:?}", failed.len());
    assert!(tested as f64 >= least_share * count as f64, "only {tested} of {count} seeds put it to the test");
}

/// A quick test of a property, and a long one on further seeds.
macro_rules! property {
    ($name:ident, quick: $quick:literal, long: $long:literal, tested: $share:literal) => {
        mod $name {
            #[test]
            fn quick() {
                crate::support::property::holds(0..$quick, $share, super::$name);
            }

            #[test]
            #[ignore = "long"]
            fn long() {
                crate::support::property::holds($quick..$quick + $long, $share, super::$name);
            }
        }
    };
}
pub(crate) use property;
