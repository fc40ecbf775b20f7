//! The crews that a need allows, as counts of each kind of tug.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use tugplan_core::crew::Need;
use tugplan_core::{CrispTask, Problem};

use super::fleet::Kind;

/// Past this many, a column per mix costs more than it strengthens, and rows state the crew rule instead.
const MAX_MIXES: usize = 500;
const MAX_STEPS: usize = 50_000;

/// How many tugs of each kind.
pub(super) type Mix = Vec<u16>;

/// The crews that meet the need and have no tug to spare, of `most` tugs or fewer; `None` if there are too many.
/// Every valid crew contains one, since adding a tug never spoils a crew.
pub(super) fn lean_mixes(need: Need, most: usize, kinds: &[Kind]) -> Option<Vec<Mix>> {
    let (mut mixes, mut partial) = (Vec::new(), vec![Vec::<usize>::new()]);
    for _ in 0..MAX_STEPS {
        let Some(crew) = partial.pop() else { return Some(mixes) };
        let count = |kind: usize| crew.iter().filter(|&&member| member == kind).count();
        if need.is_met_by(crew.iter().map(|&kind| kinds[kind].power_hp)) {
            mixes.push((0..kinds.len()).map(|kind| count(kind) as u16).collect());
        } else if crew.len() < most {
            // Members join in falling power, so the one that completes a crew is its weakest.
            let joiners = (0..crew.last().map_or(kinds.len(), |&kind| kind + 1))
                .filter(|&kind| count(kind) < kinds[kind].tugs.len());
            partial.extend(joiners.map(|kind| [&crew[..], &[kind]].concat()));
        }
        if mixes.len() > MAX_MIXES || partial.len() > MAX_STEPS {
            break;
        }
    }
    None
}

/// For each power in the fleet, the least one that no least crew of the day can tell from it.
pub(super) fn equivalent_powers(problem: &Problem) -> BTreeMap<u32, u32> {
    let powers: Vec<u32> = problem.tugs().iter().map(|tug| tug.power_hp).collect::<BTreeSet<_>>().into_iter().collect();
    let need_and_size = |task: &CrispTask| Some((task.need, task.least_crew?));
    let needs: HashSet<(Need, usize)> = problem.tasks.iter().filter_map(need_and_size).collect();
    let crews_to_try: f64 = needs.iter().map(|&(_, size)| (powers.len() as f64).powi(size as i32)).sum();
    let is_decidable = problem.rules.minimal_crew && crews_to_try < 2e5 && needs.iter().all(|&(_, size)| size < 20);
    let mut stand_ins = BTreeMap::new();
    for (index, &power) in powers.iter().enumerate() {
        let is_like = |&weaker: &u32| {
            needs.iter().all(|&(need, size)| !tells_apart(need, [weaker, power], &powers, size - 1, &mut Vec::new()))
        };
        let weaker = powers[..index].last().copied().filter(|_| is_decidable).filter(is_like);
        stand_ins.insert(power, weaker.map_or(power, |weaker| stand_ins[&weaker]));
    }
    stand_ins
}

/// Whether some `missing` more tugs beside `mates` make a crew with one of the pair but not with the other.
fn tells_apart(need: Need, pair: [u32; 2], powers: &[u32], missing: usize, mates: &mut Vec<u32>) -> bool {
    if missing == 0 {
        let [weaker, stronger] = pair.map(|power| need.is_met_by(mates.iter().copied().chain([power])));
        return weaker != stronger;
    }
    (0..powers.len()).any(|index| {
        mates.push(powers[index]);
        let told = tells_apart(need, pair, &powers[index..], missing - 1, mates);
        mates.pop();
        told
    })
}
