//! The priority encoding of Tables 2 and 3, and the operators of Tables 5 to 10.

use rand::RngExt;
use rand::seq::SliceRandom;

use crate::Random;

/// A priority from 1 up, and the base after the job, from 1 up or 0 for none. They are packed into one word.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Gene(u32);

impl Gene {
    pub const fn new(priority: usize, base: usize) -> Self {
        Self((priority << 8 | base) as u32)
    }

    pub fn priority(self) -> usize {
        (self.0 >> 8) as usize
    }

    pub fn base(self) -> usize {
        (self.0 & 0xFF) as usize
    }
}

/// A gene for each tug and task, tug by tug. Each priority occurs once.
#[derive(Debug, Clone, PartialEq, Eq, Default)]
pub(super) struct Genome(pub Vec<Gene>);

impl Genome {
    pub fn random(genes: usize, bases: usize, random: &mut Random) -> Self {
        let mut genes: Vec<Gene> =
            (1..=genes).map(|priority| Gene::new(priority, random.random_range(0..=bases))).collect();
        genes.shuffle(random);
        Self(genes)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    fn nodes<const N: usize>(&self, random: &mut Random) -> [usize; N] {
        std::array::from_fn(|_| random.random_range(0..self.0.len()))
    }

    pub fn migrated(&self, random: &mut Random) -> Self {
        let [i, j] = self.nodes(random);
        if random.random_bool(0.5) { self.clone().inserted(i, j) } else { self.clone().reversed(i, j) }
    }

    pub fn attacked(&self, random: &mut Random) -> Self {
        let [i, j, k] = self.nodes(random);
        if random.random_bool(0.5) { self.clone().swapped(i, j) } else { self.clone().three_opt(i, j, k) }
    }

    /// Table 5: node j moves to just after node i.
    fn inserted(mut self, i: usize, j: usize) -> Self {
        if i < j {
            self.0[i + 1..=j].rotate_right(1)
        } else {
            self.0[j..=i].rotate_left(1)
        }
        self
    }

    /// Table 6.
    fn reversed(mut self, i: usize, j: usize) -> Self {
        self.0[i.min(j)..=i.max(j)].reverse();
        self
    }

    /// Table 7.
    fn swapped(mut self, i: usize, j: usize) -> Self {
        self.0.swap(i, j);
        self
    }

    /// Table 8: node i moves to j, j to k, and k to i.
    fn three_opt(self, i: usize, j: usize, k: usize) -> Self {
        self.swapped(i, j).swapped(i, k)
    }

    pub fn crossed(&self, other: &Self, random: &mut Random) -> Self {
        let [i, j] = self.nodes(random);
        self.with_middle_of(other, i.min(j), i.max(j))
    }

    /// Table 9: the other's nodes i to j, and outside them, a priority that they repeat is mapped to the one that it
    /// displaced. Bases outside stay where they are.
    fn with_middle_of(&self, other: &Self, i: usize, j: usize) -> Self {
        let mut displaced = vec![0_u32; self.0.len() + 1];
        for node in i..=j {
            displaced[other.0[node].priority()] = self.0[node].priority() as u32;
        }
        let mapped = |gene: &Gene| {
            let mut priority = gene.priority();
            while displaced[priority] != 0 {
                priority = displaced[priority] as usize;
            }
            Gene::new(priority, gene.base())
        };
        let mut genes = Vec::with_capacity(self.0.len());
        genes.extend(self.0[..i].iter().map(mapped));
        genes.extend(&other.0[i..=j]);
        genes.extend(self.0[j + 1..].iter().map(mapped));
        Self(genes)
    }

    /// Table 10: one node gets another base.
    pub fn mutate(&mut self, bases: usize, random: &mut Random) {
        let [node] = self.nodes(random);
        let gene = self.0[node];
        self.0[node] = Gene::new(gene.priority(), (gene.base() + random.random_range(1..=bases)) % (bases + 1));
    }
}

#[cfg(test)]
pub(super) mod tests {
    use rand::SeedableRng;

    use super::*;

    /// Genes as the paper writes them: `15(0) 1(2)`.
    fn genome(text: &str) -> Genome {
        let numbers: Vec<usize> =
            text.split(|c: char| !c.is_ascii_digit()).filter_map(|digits| digits.parse().ok()).collect();
        Genome(numbers.chunks(2).map(|pair| Gene::new(pair[0], pair[1])).collect())
    }

    pub fn table_2() -> Genome {
        genome("15(0) 1(2) 5(1) 14(2) 4(1) 7(2) 13(2) 11(0) 8(1) 10(1) 3(1) 12(2) 9(0) 2(2) 6(1)")
    }

    #[test]
    fn insert_follows_table_5() {
        assert_eq!(
            table_2().inserted(4, 8),
            genome("15(0) 1(2) 5(1) 14(2) 4(1) 8(1) 7(2) 13(2) 11(0) 10(1) 3(1) 12(2) 9(0) 2(2) 6(1)")
        );
    }

    #[test]
    fn reverse_follows_table_6() {
        assert_eq!(
            table_2().reversed(5, 9),
            genome("15(0) 1(2) 5(1) 14(2) 4(1) 10(1) 8(1) 11(0) 13(2) 7(2) 3(1) 12(2) 9(0) 2(2) 6(1)")
        );
    }

    #[test]
    fn swap_follows_table_7() {
        assert_eq!(
            table_2().swapped(4, 8),
            genome("15(0) 1(2) 5(1) 14(2) 8(1) 7(2) 13(2) 11(0) 4(1) 10(1) 3(1) 12(2) 9(0) 2(2) 6(1)")
        );
    }

    /// The table prints 9(0) twice; its second place must hold the 8(1) that is otherwise lost.
    #[test]
    fn three_opt_follows_table_8() {
        assert_eq!(
            table_2().three_opt(4, 12, 8),
            genome("15(0) 1(2) 5(1) 14(2) 8(1) 7(2) 13(2) 11(0) 9(0) 10(1) 3(1) 12(2) 4(1) 2(2) 6(1)")
        );
    }

    #[test]
    fn crossover_follows_table_9() {
        let second = genome("10(1) 5(1) 15(0) 6(1) 1(2) 11(0) 4(1) 8(2) 14(2) 2(0) 12(2) 9(1) 13(2) 3(1) 7(0)");
        let child = table_2().with_middle_of(&second, 3, 11);
        assert_eq!(
            child.0[..14],
            genome("15(0) 13(2) 5(1) 6(1) 1(2) 11(0) 4(1) 8(2) 14(2) 2(0) 12(2) 9(1) 3(0) 10(2)").0
        );
        let sibling = second.with_middle_of(&table_2(), 3, 11);
        assert_eq!(
            sibling.0[..14],
            genome("2(1) 5(1) 15(0) 14(2) 4(1) 7(2) 13(2) 11(0) 8(1) 10(1) 3(1) 12(2) 1(2) 9(1)").0
        );
    }

    #[test]
    fn mutation_changes_one_base_as_in_table_10() {
        let mut random = Random::seed_from_u64(1);
        for _ in 0..50 {
            let mut mutant = table_2();
            mutant.mutate(2, &mut random);
            let changed: Vec<_> = mutant.0.iter().zip(table_2().0).filter(|(after, before)| *after != before).collect();
            assert!(
                matches!(changed[..], [(after, before)] if after.priority() == before.priority() && after.base() <= 2)
            );
        }
    }
}
