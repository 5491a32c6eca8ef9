//! Feeds libFuzzer's inputs to the model check that `SDS_FUZZ_TARGET` names.

#![no_main]

#[path = "../tests/model/mod.rs"]
mod model;

use std::{env, sync::LazyLock};

static TARGET: LazyLock<String> =
    LazyLock::new(|| env::var("SDS_FUZZ_TARGET").expect("run this with fuzz/run"));

libfuzzer_sys::fuzz_target!(|script: &[u8]| model::run(&TARGET, script));
