/// A power class and its fuel use.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct FuelRates {
    pub power_hp: u32,
    pub sailing_kg_per_min: f64,
    pub working_kg_per_min: f64,
}

const fn class(power_hp: u32, sailing_kg_per_min: f64, working_kg_per_min: f64) -> FuelRates {
    FuelRates { power_hp, sailing_kg_per_min, working_kg_per_min }
}

/// The paper's Table 12.
pub const POWER_CLASSES: [FuelRates; 7] = [
    class(1600, 6.33, 2.45),
    class(3000, 6.67, 2.51),
    class(4000, 7.5, 2.67),
    class(5000, 10.83, 2.92),
    class(6000, 11.25, 3.67),
    class(6800, 11.5, 4.33),
    class(6900, 11.67, 4.33),
];

/// The nearest power class; the lower one when two are as near.
pub fn fuel_rates(power_hp: u32) -> FuelRates {
    POWER_CLASSES.into_iter().min_by_key(|class| class.power_hp.abs_diff(power_hp)).expect("the table has rows")
}
