//! Names the build by its sources, since `verify` may compare pages only with those of the very
//! program that set them, and a version number alone is shared by many commits.

use std::path::Path;
use std::{fs, io};

/// FNV-1a, which is the same on every machine. Line endings are not, so `\r` is left out.
fn absorb(path: &Path, hash: &mut u64) -> io::Result<()> {
    if path.is_dir() {
        let mut entries = fs::read_dir(path)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
        entries.sort();
        return entries.iter().try_for_each(|entry| absorb(entry, hash));
    }
    for byte in fs::read(path)?.into_iter().filter(|&byte| byte != b'\r') {
        *hash = (*hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
    }
    Ok(())
}

fn main() -> io::Result<()> {
    let mut hash = 0xcbf2_9ce4_8422_2325;
    for folder in ["src", "templates", "fonts", "Cargo.lock"] {
        println!("cargo::rerun-if-changed={folder}");
        absorb(Path::new(folder), &mut hash)?;
    }
    println!("cargo::rustc-env=TEPLOTEST_VERSION={}+{:08x}", env!("CARGO_PKG_VERSION"), hash >> 32);
    Ok(())
}
