//! A program and a cdylib that use the crate with its default features.

#[unsafe(no_mangle)]
extern "C" fn plugin_works() -> i32 {
    let string = sds::Sds::from("ours");
    (string == "ours").into()
}
