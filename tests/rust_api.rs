//! The safe API, and passing its values to and from C.

use std::collections::HashSet;

use sds::{AllocError, Encoding, Sds, StringObject};

#[test]
fn a_string_is_one_pointer() {
    assert_eq!((size_of::<Option<Sds>>(), size_of::<Option<StringObject>>()), (8, 8));
}

#[test]
fn strings_act_as_their_bytes() -> Result<(), AllocError> {
    let mut string = Sds::new(b"b\0\xff")?;
    assert_eq!(format!("{string:?}"), r#"b"b\x00\xff""#);
    assert!(Sds::from("a") < string && string == string.clone());
    assert!(HashSet::from([string.clone()]).contains(&b"b\0\xff"[..]));

    string.assign(b"hello")?;
    string.pad_to(7)?;
    string.keep(1..=5);
    assert_eq!(&string[..], b"ello\0");
    string.keep(9..);
    assert!(string.is_empty());
    Ok(())
}

#[test]
fn capacity_follows_requests() -> Result<(), AllocError> {
    let mut string = Sds::from("abc");
    string.reserve_exact(1000)?;
    assert!((1003..2000).contains(&string.capacity()));
    string.reserve(2000)?;
    assert!(string.capacity() >= 4006);
    assert!(string.reserve(usize::MAX).is_err());
    string.shrink_to_fit()?;
    assert_eq!((&string[..], string.capacity()), (&b"abc"[..], 3));
    string.clear();
    assert!(std::thread::spawn(move || string.is_empty()).join().unwrap());
    Ok(())
}

#[test]
fn changing_an_object_never_changes_its_sharers() -> Result<(), AllocError> {
    let long = [b'x'; 45];
    let objects = [
        (StringObject::from(7), Encoding::Int),
        (StringObject::from(i64::MIN), Encoding::Int),
        (StringObject::new(&long[1..])?, Encoding::Embedded),
        (StringObject::new(&long)?, Encoding::Raw),
    ];
    for (original, encoding) in objects {
        let (mut changed, bytes) = (original.clone(), original.bytes().to_vec());
        changed.make_mut()?.append(&long)?;
        assert_eq!((original.encoding(), changed.encoding()), (encoding, Encoding::Raw));
        assert_eq!((&*original.bytes(), original.len()), (&bytes[..], bytes.len()));
        assert_eq!(*changed.bytes(), [&bytes[..], &long].concat());
    }
    Ok(())
}

#[test]
fn objects_compare_by_value() -> Result<(), AllocError> {
    assert_eq!(StringObject::from(-12), StringObject::new(b"-12")?);
    assert_ne!(StringObject::from(12), StringObject::new(b"012")?);
    Ok(())
}

#[test]
fn values_cross_to_c_and_back_without_a_copy() {
    let mut string = Sds::from("Rust");
    string.reserve(20).unwrap();
    let address = string.as_ptr();
    // SAFETY: each value is given up once, and taken back once.
    unsafe {
        let string = Sds::from_raw(sds_abi::sdscat(string.into_raw(), c" and C".as_ptr()));
        let object = StringObject::from(string).into_raw();
        assert_eq!(sds_abi::stringObjectLen(object.cast()), 10);
        let object = StringObject::from_raw(object);
        assert_eq!((&*object.bytes(), object.bytes().as_ptr()), (&b"Rust and C"[..], address));
    }
}
