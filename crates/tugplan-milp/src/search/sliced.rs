//! A sparse matrix laid out for many quick products, in the manner of the sliced ELLPACK format.
//!
//! The vectors of a flow model are short and uneven, so a loop over each would spend its time on branches. Here eight
//! of one length run side by side.

use crate::matrix::Packed;

const LANES: usize = 8;
/// A longer vector is cut into pieces, so that no lane is mostly padding.
const LONGEST_PIECE: usize = 24;

#[derive(Clone, Copy, Default)]
struct Entries {
    indices: [u32; LANES],
    values: [f32; LANES],
}

struct Slice {
    length: usize,
    /// The vector that each lane belongs to.
    owners: [u32; LANES],
}

pub(super) struct Sliced {
    slices: Vec<Slice>,
    entries: Vec<Entries>,
}

impl Sliced {
    pub fn new(packed: &Packed) -> Self {
        // Each piece is its vector and its first entry.
        let mut by_length = vec![Vec::new(); LONGEST_PIECE + 1];
        for (vector, span) in (0..).zip(packed.starts.windows(2)) {
            let end = span[1] as usize;
            for first in (span[0] as usize..end).step_by(LONGEST_PIECE) {
                by_length[LONGEST_PIECE.min(end - first)].push((vector, first));
            }
        }
        let mut sliced = Self { slices: Vec::new(), entries: Vec::with_capacity(packed.values.len() / LANES) };
        for (length, pieces) in by_length.iter().enumerate() {
            for pieces in pieces.chunks(LANES) {
                let mut slice = Slice { length, owners: [0; LANES] };
                let start = sliced.entries.len();
                sliced.entries.resize(start + length, Entries::default());
                for (lane, &(vector, first)) in pieces.iter().enumerate() {
                    slice.owners[lane] = vector;
                    for (entries, entry) in sliced.entries[start..].iter_mut().zip(first..) {
                        entries.indices[lane] = packed.indices[entry] as u32;
                        entries.values[lane] = packed.values[entry] as f32;
                    }
                }
                sliced.slices.push(slice);
            }
        }
        sliced
    }

    /// Room for an operand of so many zeros. Its length is a power of two, so that a mask can stand in for a check.
    pub fn operand(length: usize) -> Vec<f32> {
        vec![0.0; length.next_power_of_two()]
    }

    /// Takes each vector's product with an [`Self::operand`] from its entry in `sums`.
    pub fn subtract_products(&self, operand: &[f32], sums: &mut [f32]) {
        let Some(mask) = operand.len().checked_sub(1) else { return };
        let mut ahead = &self.entries[..];
        for slice in &self.slices {
            let mut products = [0.0; LANES];
            let own;
            (own, ahead) = ahead.split_at(slice.length);
            for entries in own {
                for (lane, product) in products.iter_mut().enumerate() {
                    *product += entries.values[lane] * operand[entries.indices[lane] as usize & mask];
                }
            }
            for (&owner, product) in slice.owners.iter().zip(products) {
                sums[owner as usize] -= product;
            }
        }
    }
}
