//! Hints to the optimiser that only a newer compiler has. They never change a result.

#![allow(clippy::incompatible_msrv, reason = "build.rs has asked the compiler")]

/// Marks the branch that it is in as rarely taken.
#[cfg_attr(sds_hints, inline(always))]
#[cfg_attr(not(sds_hints), inline, cold)]
pub fn cold_path() {
    #[cfg(sds_hints)]
    core::hint::cold_path();
}

/// `if condition { yes } else { no }`, with no branch.
#[inline(always)]
pub fn select_unpredictable<T>(condition: bool, yes: T, no: T) -> T {
    #[cfg(sds_hints)]
    return core::hint::select_unpredictable(condition, yes, no);
    #[cfg(not(sds_hints))]
    if condition { yes } else { no }
}
