//! The manual's links lead to what they name.

use std::fs;
use std::path::Path;

/// A heading as a link spells it.
fn anchor(heading: &str) -> String {
    let kept = heading.trim_start_matches('#').trim().chars().filter(|&c| c.is_alphanumeric() || " -_".contains(c));
    String::from_iter(kept).to_lowercase().replace(' ', "-")
}

fn leads_there(page: &Path, text: &str, link: &str) -> bool {
    let (file, part) = link.split_once('#').unwrap_or((link, ""));
    let file = if file.is_empty() { page.to_owned() } else { page.with_file_name(file) };
    let content = fs::read_to_string(&file).unwrap_or_default();
    let words = Vec::from_iter(content.split(|c: char| !c.is_alphanumeric() && c != '_'));
    let defines = |name| {
        words.windows(2).any(|pair| ["fn", "const", "static", "struct", "enum"].contains(&pair[0]) && pair[1] == name)
    };
    let item = text.strip_prefix('`').and_then(|text| text.strip_suffix('`')).filter(|_| link.ends_with(".rs"));
    file.exists()
        && item.is_none_or(defines)
        && (part.is_empty() || content.lines().any(|line| line.starts_with('#') && anchor(line) == part))
}

#[test]
fn every_link_leads_to_its_file_heading_or_function() {
    let docs = walkdir::WalkDir::new("docs").into_iter().map(|entry| entry.unwrap().into_path());
    let pages = docs.filter(|path| path.extension().is_some_and(|it| it == "md")).chain(["README.md".into()]);
    let (mut broken, mut to_code) = (Vec::new(), 0);
    for page in pages {
        let content = fs::read_to_string(&page).unwrap();
        for pair in Vec::from_iter(content.split("](")).windows(2) {
            let (text, link) = (pair[0].rsplit('[').next().unwrap(), pair[1].split(')').next().unwrap());
            to_code += usize::from(link.ends_with(".rs"));
            if !link.contains("://") && !leads_there(&page, text, link) {
                broken.push(format!("{}: [{text}]({link})", page.display()));
            }
        }
    }
    assert!(broken.is_empty() && to_code > 100, "{broken:#?}");
}
