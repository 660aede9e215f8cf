//! Each object's compliance file: a folder with an inventory, and copies of its reports in order
//! of date. They stay separate files, since joining PDFs would break their signatures.

use std::collections::BTreeMap;
use std::path::Path;

use serde::{Deserialize, Serialize};
use serde_json::json;

use super::district::{District, Object, Standing};
use super::job::Filed;
use super::parallel::in_parallel;
use super::record::{self, Written};
use super::register::{date_cell, firm, method_cell, plain_pdf, verdict_cell};
use crate::delivery::signing::Signed;
use crate::document::prose::Draft;
use crate::document::{Cell, Cover, Document, Pages, Table};
use crate::drafting::words::Words;
use crate::job::attachments::VERSION;
use crate::job::dossier::Dossier;
use crate::job::error::{self, Error};
use crate::job::hash::hex_digest;
use crate::job::output::{self, safe_name};
use crate::locale::Locale;
use crate::workbook::open::slashed;

const FOLDER: &str = "compliance";
const RECORD: &str = "/compliance";

#[derive(Default, Serialize, Deserialize)]
struct Record {
    /// What each inventory was made from.
    inventories: BTreeMap<String, String>,
    written: Written,
}

pub fn write(district: &District, out: &Path, jobs: usize, shared: &Dossier, locale: &Locale) -> Result<(), Error> {
    let old: Record = record::read(out, RECORD).unwrap_or_default();
    let settings = format!("{VERSION} {} {}", shared.digest(), locale.language.code());
    let write_object = |object: &Object| -> Result<Record, Error> {
        let mut new = Record::default();
        let folder =
            Path::new(FOLDER).join(object.district.map(safe_name).unwrap_or_default()).join(safe_name(object.name));
        let width = object.tests.len().to_string().len().max(2);
        let name = |(number, (one, _)): (usize, &(&Filed, _))| {
            format!("{number:0width$}_{}_{}.pdf", one.entry.test.date.as_deref().unwrap_or("undated"), one.entry.method)
        };
        let names: Vec<String> = (1..).zip(&object.tests).map(name).collect();
        let mut files = Vec::new();
        for (name, (one, _)) in names.iter().zip(&object.tests) {
            let report = out.join(&one.entry.report);
            files.extend(Signed::read(&report).map_err(Error::reading(&report))?.files(&folder.join(name)));
        }
        let path = folder.join(format!("{:0width$}_inventory.pdf", 0));
        let (key, tests) =
            (slashed(&path), Vec::from_iter(object.tests.iter().map(|(one, _)| (&one.entry, one.is_signed))));
        let input = hex_digest([json!([settings, object.district, tests]).to_string().as_bytes()]);
        let digest = record::file_digest(&out.join(&path));
        match digest.filter(|digest| old.inventories.get(&key) == Some(&input) && old.written.get(&key) == Some(digest))
        {
            Some(digest) => _ = new.written.insert(key.clone(), digest),
            None => files.push((path, plain_pdf(&inventory(object, &names, shared, locale)?, shared, locale)?)),
        }
        new.inventories.insert(key, input);
        new.written.extend(files.iter().map(|(path, bytes)| (slashed(path), hex_digest([&bytes[..]]))));
        output::write_changed(files.into_iter().map(|(path, bytes)| (out.join(path), bytes)).collect())?;
        Ok(new)
    };
    let mut new = Record::default();
    for part in in_parallel(&district.objects, jobs, || (), |(), object| write_object(object)) {
        let part: Record = part?;
        new.inventories.extend(part.inventories);
        new.written.extend(part.written);
    }
    let stale = old.written.iter().filter(|(name, _)| !new.written.contains_key(*name));
    stale.for_each(|(name, digest)| record::remove_own(out, name, digest));
    record::write(out, RECORD, &new)
}

fn inventory(object: &Object, names: &[String], shared: &Dossier, locale: &Locale) -> Result<Document, Error> {
    let words = Words { locale };
    let captions = [
        "heading-file",
        "heading-test-kind",
        "setting-test-date",
        "setting-number",
        "heading-verdict",
        "heading-fingerprint",
        "heading-signed",
    ];
    let row = |(name, (one, _)): (&String, &(&Filed, _))| {
        vec![
            Cell::text(name),
            method_cell(&one.entry.method, words),
            date_cell(one, words),
            Cell::optional_text(&one.entry.test.number),
            verdict_cell(one, words),
            Cell::text(&one.entry.fingerprint),
            words.cell(if one.is_signed { "word-yes" } else { "word-no" }),
        ]
    };
    let table = Table {
        rows: names.iter().zip(&object.tests).map(row).collect(),
        ..words.table("inventory", [captions.map(|caption| words.text(caption)).into()])
    };
    let duties = object.duties().map(|duty| json!({"method": duty.method, "is_done": duty.last.is_some() && duty.standing != Standing::Unfinished, "is_unfinished": duty.standing == Standing::Unfinished, "next_due": duty.last.and_then(Filed::next_due).map(|date| locale.date(date))}));
    let draft = Draft {
        template: "inventory",
        cover: Cover { object: Some(object.name.to_owned()), ..Cover::default() },
        facts: json!({"firm": firm(shared), "object": object.name, "district": object.district, "duties": Vec::from_iter(duties)}),
        tables: vec![table],
        figures: Vec::new(),
        workbook_tables: Vec::new(),
    };
    let document =
        draft.into_document(&Default::default(), None, locale, &shared.templates).map_err(error::of_template)?;
    Ok(Document { pages: Pages::WideList, ..document })
}
