//! The crew rule (17), (18) and the dispatcher's optimum (16).

/// What a task asks of its tugs.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Need {
    /// The paper's D.
    pub tugs: usize,
    /// The paper's m.
    pub min_power_hp: u32,
    /// The paper's Q.
    pub tugs_at_min_power: usize,
    /// The crew's power adds up to at least this.
    pub least_total_hp: u32,
}

impl Need {
    /// The total power that a crew must exceed if too few of its tugs have the least power each.
    pub fn total_power_hp(&self) -> u64 {
        u64::from(self.min_power_hp) * self.tugs_at_min_power as u64
    }

    /// Whether a crew of tugs with these powers may do the task.
    #[inline]
    pub fn is_met_by(&self, powers_hp: impl IntoIterator<Item = u32>) -> bool {
        let (mut count, mut strong, mut total) = (0, 0, 0);
        for power in powers_hp {
            count += 1;
            strong += usize::from(power >= self.min_power_hp);
            total += u64::from(power);
        }
        count >= self.tugs
            && (strong >= self.tugs_at_min_power || total > self.total_power_hp())
            && total >= self.least_total_hp.into()
    }

    /// The least number of tugs that meets the rule, from a fleet's powers in falling order.
    /// A stronger tug never spoils a crew, so the strongest ones decide it.
    pub fn least_crew(&self, strongest_first: &[u32]) -> Option<usize> {
        let sizes: Vec<usize> = (self.tugs..=strongest_first.len()).collect();
        let too_small = sizes.partition_point(|&size| !self.is_met_by(strongest_first[..size].iter().copied()));
        sizes.get(too_small).copied()
    }
}

impl std::fmt::Display for Need {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let Self { tugs, min_power_hp, tugs_at_min_power, least_total_hp } = *self;
        write!(f, "{tugs} tug{}", if tugs == 1 { "" } else { "s" })?;
        match tugs_at_min_power {
            _ if self.total_power_hp() == 0 => Ok(()),
            1 if tugs == 1 => write!(f, " of {min_power_hp} HP"),
            all if all == tugs => write!(f, " of {min_power_hp} HP (or over {} HP together)", self.total_power_hp()),
            some => write!(f, ", {some} of {min_power_hp} HP (or over {} HP together)", self.total_power_hp()),
        }?;
        if least_total_hp > 0 { write!(f, ", with {least_total_hp} HP in all") } else { Ok(()) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const TWO_OF_4000: Need = Need { tugs: 2, min_power_hp: 4000, tugs_at_min_power: 2, least_total_hp: 0 };

    #[test]
    fn either_branch_of_equation_18_is_enough() {
        assert!(TWO_OF_4000.is_met_by([4000, 4000]));
        assert!(TWO_OF_4000.is_met_by([3000, 5001]));
        assert!(!TWO_OF_4000.is_met_by([3000, 5000]), "the total must be strictly more");
        assert!(!TWO_OF_4000.is_met_by([9000]));
    }

    #[test]
    fn a_weak_fleet_needs_a_larger_crew_or_has_none() {
        assert_eq!(TWO_OF_4000.least_crew(&[4000, 4000, 1600]), Some(2));
        assert_eq!(TWO_OF_4000.least_crew(&[3000, 3000, 3000, 3000]), Some(3));
        assert_eq!(TWO_OF_4000.least_crew(&[3000, 3000, 2000]), None);
        assert_eq!(TWO_OF_4000.least_crew(&[]), None);
    }
}
