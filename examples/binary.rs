//! Binary data through a string and an object: `cargo run --example binary`.

use sds::{AllocError, Encoding, Sds, StringObject};

fn main() -> Result<(), AllocError> {
    let mut string = Sds::from("café\0");
    string.append(b"\xff\r\n")?;

    let object = StringObject::new(&string)?;
    let encoding = if object.encoding() == Encoding::Embedded { "embstr" } else { "raw" };
    let mut quoted = Sds::default();
    quoted.append_quoted(object.bytes())?;
    println!("{encoding} {}", String::from_utf8_lossy(&quoted));
    Ok(())
}
