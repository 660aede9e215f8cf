//! The layout of `src/` is the architecture of docs/architecture.md.

use std::fs;
use std::path::Path;

fn folders(folder: &str) -> Vec<String> {
    let all = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).filter(|path| path.is_dir());
    all.map(|path| path.file_name().unwrap().to_string_lossy().into_owned()).collect()
}

fn assert_never_names(folder: &str, paths: &[String]) {
    let sources = walkdir::WalkDir::new(Path::new("src").join(folder)).into_iter().map(Result::unwrap);
    // Property tests run on the methods' own forms.
    let sources = sources.filter(|entry| entry.file_name() != "properties.rs");
    for source in sources.filter(|entry| entry.path().extension().is_some_and(|extension| extension == "rs")) {
        let text = fs::read_to_string(source.path()).unwrap();
        assert_eq!(paths.iter().find(|path| text.contains(*path)), None, "in {}", source.path().display());
    }
}

#[test]
fn no_method_uses_a_sibling() {
    let methods = folders("src/methods");
    for own in &methods {
        let others = methods.iter().filter(|other| *other != own && *other != "common");
        assert_never_names(&format!("methods/{own}"), &Vec::from_iter(others.map(|other| format!("methods::{other}"))));
    }
}

#[test]
fn each_layer_uses_only_those_below_it() {
    let layers = ["physics", "locale", "workbook", "document", "render", "methods", "import", "batch", "serve", "cli"];
    for (index, layer) in layers.iter().enumerate() {
        assert_never_names(layer, &Vec::from_iter(layers[index + 1..].iter().map(|above| format!("crate::{above}"))));
    }
}
