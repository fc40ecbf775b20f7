//! HiGHS's C interface behind a safe one. The `highs` crate offers no callbacks, bases or row deletion.
//!
//! Every call passes the live handle that `Highs` owns, and arrays whose lengths are asserted here or read from HiGHS.
#![allow(unsafe_code)]

use std::ffi::{CStr, c_char, c_int, c_void};
use std::ptr::{null, null_mut};

use highs_sys::*;

use crate::SolverError;
use crate::matrix::{Matrix, Packed};

const SIMPLEX_INTERRUPT: c_int = 1;
const MIP_IMPROVING_SOLUTION: c_int = 4;
const MIP_INTERRUPT: c_int = 6;
const ROW_WISE: HighsInt = 2;
const MINIMISE: HighsInt = 1;
const FEASIBLE: HighsInt = 2;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Status {
    Optimal,
    Infeasible,
    /// The dual simplex passed `objective_bound`.
    CutOff,
    IterationLimit,
    Stopped,
    Failed(i32),
}

pub(crate) enum Event<'a> {
    Solution(&'a [f64]),
    Bound { bound: f64, nodes: u64 },
    Iteration,
}

/// Returns whether to interrupt.
type Listener = Box<dyn Fn(Event) -> bool + Send + Sync>;

pub(crate) struct Highs {
    handle: *mut c_void,
    /// Boxed again so that HiGHS can hold a thin pointer that does not move.
    listener: Option<Box<Listener>>,
    /// Whether the loaded model has integer columns.
    is_mip: bool,
}

// SAFETY: a handle has no tie to the thread that made it, and `&mut self` keeps its use to one thread at a time.
unsafe impl Send for Highs {}

impl Drop for Highs {
    fn drop(&mut self) {
        unsafe { Highs_destroy(self.handle) }
        // On Windows, a pool of workers that is left to the end of its thread can hang the process there.
        if cfg!(windows) {
            unsafe { Highs_resetGlobalScheduler(1) }
        }
    }
}

unsafe extern "C" fn relay(
    kind: c_int,
    _: *const c_char,
    out: *const HighsCallbackDataOut,
    answer: *mut HighsCallbackDataIn,
    data: *mut c_void,
) {
    // SAFETY: `data` is the listener, which outlives the handle; HiGHS passes valid structs for these three kinds.
    let (listener, out) = unsafe { (&*data.cast::<Listener>(), &*out) };
    let event = match kind {
        MIP_IMPROVING_SOLUTION if !out.mip_solution.is_null() => {
            Event::Solution(unsafe { std::slice::from_raw_parts(out.mip_solution, out.mip_solution_size as usize) })
        }
        MIP_INTERRUPT => Event::Bound { bound: out.mip_dual_bound, nodes: out.mip_node_count.max(0) as u64 },
        _ => Event::Iteration,
    };
    let interrupt = listener(event);
    if kind != MIP_IMPROVING_SOLUTION && !answer.is_null() {
        unsafe { (*answer).user_interrupt = c_int::from(interrupt) };
    }
}

fn accepted(status: HighsInt) -> Result<(), SolverError> {
    if status == STATUS_ERROR {
        Err(SolverError::Failed("HiGHS refused the model; its numbers are out of range".into()))
    } else {
        Ok(())
    }
}

/// The version of the HiGHS that is linked in.
pub fn highs_version() -> String {
    unsafe { format!("{}.{}.{}", Highs_versionMajor(), Highs_versionMinor(), Highs_versionPatch()) }
}

impl Highs {
    pub fn new() -> Self {
        let highs = Self { handle: unsafe { Highs_create() }, listener: None, is_mip: false };
        unsafe { Highs_setBoolOptionValue(highs.handle, c"output_flag".as_ptr(), 0) };
        highs
    }

    pub fn set_number(&mut self, option: &CStr, value: f64) {
        let status = unsafe { Highs_setDoubleOptionValue(self.handle, option.as_ptr(), value) };
        assert_ne!(status, STATUS_ERROR, "HiGHS refused {option:?} = {value}");
    }

    pub fn set_integer(&mut self, option: &CStr, value: i32) {
        let status = unsafe { Highs_setIntOptionValue(self.handle, option.as_ptr(), value) };
        assert_ne!(status, STATUS_ERROR, "HiGHS refused {option:?} = {value}");
    }

    pub fn set_text(&mut self, option: &CStr, value: &CStr) {
        let status = unsafe { Highs_setStringOptionValue(self.handle, option.as_ptr(), value.as_ptr()) };
        assert_ne!(status, STATUS_ERROR, "HiGHS refused {option:?} = {value:?}");
    }

    pub fn listen(&mut self, listener: impl Fn(Event) -> bool + Send + Sync + 'static) {
        let listener = self.listener.insert(Box::new(Box::new(listener)));
        unsafe {
            Highs_setCallback(self.handle, Some(relay), std::ptr::from_mut::<Listener>(listener).cast());
            for kind in [SIMPLEX_INTERRUPT, MIP_IMPROVING_SOLUTION, MIP_INTERRUPT] {
                Highs_startCallback(self.handle, kind);
            }
        }
    }

    pub fn width(&self) -> usize {
        unsafe { Highs_getNumCol(self.handle) as usize }
    }

    pub fn height(&self) -> usize {
        unsafe { Highs_getNumRow(self.handle) as usize }
    }

    pub fn load(&mut self, matrix: &Matrix) -> Result<(), SolverError> {
        let rows = matrix.by_row();
        let (floors, limits): (Vec<f64>, Vec<f64>) = matrix.rows.iter().map(|row| (row.floor(), row.limit)).unzip();
        let integer: Vec<HighsInt> = matrix.integer.iter().map(|&integer| integer.into()).collect();
        assert!([matrix.lower.len(), matrix.upper.len(), integer.len()] == [matrix.width(); 3]);
        self.is_mip = matrix.integer.contains(&true);
        accepted(unsafe {
            Highs_passMip(
                self.handle,
                matrix.width() as HighsInt,
                limits.len() as HighsInt,
                rows.values.len() as HighsInt,
                ROW_WISE,
                MINIMISE,
                matrix.offset,
                matrix.cost.as_ptr(),
                matrix.lower.as_ptr(),
                matrix.upper.as_ptr(),
                floors.as_ptr(),
                limits.as_ptr(),
                rows.starts.as_ptr(),
                rows.indices.as_ptr(),
                rows.values.as_ptr(),
                integer.as_ptr(),
            )
        })
    }

    pub fn set_start(&mut self, values: &[f64]) {
        assert_eq!(values.len(), self.width());
        unsafe { Highs_setSolution(self.handle, values.as_ptr(), null(), null(), null()) };
    }

    pub fn add_columns(
        &mut self,
        cost: &[f64],
        lower: &[f64],
        upper: &[f64],
        entries: &Packed,
    ) -> Result<(), SolverError> {
        assert!([lower.len(), upper.len(), entries.starts.len() - 1] == [cost.len(); 3]);
        let Packed { starts, indices, values } = entries;
        accepted(unsafe {
            Highs_addCols(
                self.handle,
                cost.len() as HighsInt,
                cost.as_ptr(),
                lower.as_ptr(),
                upper.as_ptr(),
                values.len() as HighsInt,
                starts.as_ptr(),
                indices.as_ptr(),
                values.as_ptr(),
            )
        })
    }

    pub fn add_rows(&mut self, floors: &[f64], limits: &[f64], entries: &Packed) -> Result<(), SolverError> {
        assert!([floors.len(), entries.starts.len() - 1] == [limits.len(); 2]);
        let Packed { starts, indices, values } = entries;
        accepted(unsafe {
            Highs_addRows(
                self.handle,
                limits.len() as HighsInt,
                floors.as_ptr(),
                limits.as_ptr(),
                values.len() as HighsInt,
                starts.as_ptr(),
                indices.as_ptr(),
                values.as_ptr(),
            )
        })
    }

    pub fn run(&mut self) -> Status {
        unsafe { Highs_run(self.handle) };
        match unsafe { Highs_getModelStatus(self.handle) } {
            MODEL_STATUS_OPTIMAL => Status::Optimal,
            // Every objective here is bounded.
            MODEL_STATUS_INFEASIBLE | MODEL_STATUS_UNBOUNDED_OR_INFEASIBLE => Status::Infeasible,
            MODEL_STATUS_OBJECTIVE_BOUND => Status::CutOff,
            MODEL_STATUS_REACHED_ITERATION_LIMIT => Status::IterationLimit,
            MODEL_STATUS_REACHED_TIME_LIMIT | MODEL_STATUS_REACHED_INTERRUPT | MODEL_STATUS_HIGHS_INTERRUPT => {
                Status::Stopped
            }
            code => Status::Failed(code),
        }
    }

    fn integer_info(&self, info: &CStr) -> i32 {
        let mut value = 0;
        unsafe { Highs_getIntInfoValue(self.handle, info.as_ptr(), &raw mut value) };
        value
    }

    pub fn has_solution(&self) -> bool {
        self.integer_info(c"primal_solution_status") == FEASIBLE
    }

    pub fn objective(&self) -> f64 {
        unsafe { Highs_getObjectiveValue(self.handle) }
    }

    pub fn mip_bound(&self) -> f64 {
        let mut bound = f64::NEG_INFINITY;
        if self.is_mip {
            unsafe { Highs_getDoubleInfoValue(self.handle, c"mip_dual_bound".as_ptr(), &raw mut bound) };
        }
        bound
    }

    pub fn nodes(&self) -> u64 {
        let mut nodes = 0;
        if self.is_mip {
            unsafe { Highs_getInt64InfoValue(self.handle, c"mip_node_count".as_ptr(), &raw mut nodes) };
        }
        nodes.max(0) as u64
    }

    /// The multiples of the rows by which the simplex found the LP infeasible, if it says.
    pub fn dual_ray(&self) -> Option<Vec<f64>> {
        // Asked for the values of a ray that it lacks, HiGHS would solve another LP.
        let mut has_ray = 0;
        unsafe { Highs_getDualRay(self.handle, &raw mut has_ray, null_mut()) };
        let mut ray = vec![0.0; self.height()];
        if has_ray != 0 {
            unsafe { Highs_getDualRay(self.handle, &raw mut has_ray, ray.as_mut_ptr()) };
        }
        (has_ray != 0).then_some(ray)
    }

    /// The columns' values and the rows' duals.
    pub fn solution(&self) -> (Vec<f64>, Vec<f64>) {
        let (mut values, mut duals) = (vec![0.0; self.width()], vec![0.0; self.height()]);
        unsafe { Highs_getSolution(self.handle, values.as_mut_ptr(), null_mut(), null_mut(), duals.as_mut_ptr()) };
        (values, duals)
    }
}
