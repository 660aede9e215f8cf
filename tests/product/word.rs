//! The Word copy. `.ci/check_word.py` has other programs validate it and set its pages.

use std::fs;
use std::io::Read;

use teplotest::{Error, Format, Options};

use crate::command_line::{call, files};
use crate::documents::{sample, with_own_text};
use crate::support::binary::zipped;

fn part(docx: &[u8], name: &str) -> String {
    let (mut zip, mut text) = (zip::ZipArchive::new(std::io::Cursor::new(docx)).unwrap(), String::new());
    zip.by_name(&format!("word/{name}")).unwrap().read_to_string(&mut text).unwrap();
    text
}

#[test]
fn users_text_stays_text_and_the_same_input_gives_the_same_bytes() {
    let book = with_own_text(sample("thermal"));
    let [docx, again] = [(); 2].map(|()| book.report().render(Format::Docx).unwrap());
    let xml = part(&docx, "document.xml").replace('\u{a0}', " ");
    assert!(docx == again && xml.contains("# *Задвижка* №5 &lt;b&gt;&amp;amp; $x$ @table @part { PAGE } =1+1"));
    let mut fields = xml.split("<w:instrText xml:space=\"preserve\"> ").skip(1);
    assert!(fields.all(|own| ["TOC ", "PAGEREF _Toc", "TC \"Акт"].iter().any(|ours| own.starts_with(ours))));
    assert!(!part(&docx, "_rels/document.xml.rels").contains("External") && !xml.contains("Контрольный код"));
}

#[test]
fn a_copy_is_made_of_words_own_parts() {
    let docx = sample("thermal").report().render(Format::Docx).unwrap();
    let xml = part(&docx, "document.xml");
    for own in ["\"Heading1\"", "\"Caption\"", "<w:tblHeader/>", "<w:vMerge/>", "<w:gridSpan", "landscape", "svgBlip"] {
        assert!(xml.contains(own), "{own}");
    }
    // Formula (33) of ЦЕ-0002.
    let equations = xml.split("<m:oMath>").skip(1).map(|own| own.split("</m:oMath>").next().unwrap());
    let text = |own: &str| String::from_iter(own.split('<').filter_map(|tag| Some(tag.split_once('>')?.1)));
    let norm = equations.into_iter().find(|own| own.contains("<m:rad>")).unwrap();
    assert_eq!(text(norm), "qн=qт⋅tпср.г+tоср.г−2tгрср.г130");
    assert!(part(&docx, "styles.xml").contains("\"ru-RU\"") && part(&docx, "footer1.xml").contains("NUMPAGES"));
}

#[test]
fn a_firms_reference_gives_its_styles_and_its_letterhead() {
    let entries = [
        (
            "styles.xml",
            r#"<w:styles><w:style w:styleId="1"><w:name w:val="heading 1"/><w:rPr><w:lang w:val="en-US"/></w:rPr></w:style></w:styles>"#,
        ),
        (
            "document.xml",
            r#"<w:document>Старый текст<w:headerReference w:type="first" r:id="a"/><w:titlePg/></w:document>"#,
        ),
        ("_rels/document.xml.rels", r#"<Relationships><Relationship Id="a" Target="header7.xml"/></Relationships>"#),
        ("header7.xml", "<w:hdr>Бланк</w:hdr>"),
        ("_rels/header7.xml.rels", r#"<Relationships><Relationship Id="b" Target="media/a.png"/></Relationships>"#),
        ("media/a.png", "знак"),
    ];
    let copy = |reference: Vec<u8>| {
        let (folder, mut options) = (tempfile::tempdir().unwrap(), Options::default());
        fs::write(folder.path().join("reference.docx"), reference).unwrap();
        options.templates = Some(folder.path().to_owned());
        sample("bare").report_with(&options).unwrap().render(Format::Docx)
    };
    let docx = copy(zipped(&entries.map(|(name, xml)| (format!("word/{name}"), xml.into())))).unwrap();
    let (xml, styles) = (part(&docx, "document.xml"), part(&docx, "styles.xml"));
    assert!(xml.contains("<w:pStyle w:val=\"1\"/>") && !xml.contains("Старый") && !styles.contains("en-US"));
    assert_eq!(styles.matches("heading 1").count(), 1);
    assert!(part(&docx, "header2.xml").contains("Бланк") && part(&docx, "media/a.png") == "знак");
    assert!(matches!(copy(b"no document".to_vec()), Err(Error::Template { file, .. }) if file == "reference.docx"));
}

#[test]
fn an_edited_copy_is_kept_and_an_untouched_one_is_replaced() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("a.xlsx"), sample("bare").xlsx()).unwrap();
    let run = || (call(folder.path(), &["report", "a.xlsx", "--format", "docx"]), files(folder.path())).1;
    assert_eq!([run(), run()], [["a.report.docx", "a.xlsx"]; 2]);
    fs::write(folder.path().join("a.report.docx"), "edited").unwrap();
    assert_eq!(fs::read(folder.path().join(&run()[1])).unwrap(), b"edited");
}

#[test]
fn a_batch_adds_copies_of_its_reports_and_register() {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("in")).unwrap();
    fs::write(folder.path().join("in/a.xlsx"), sample("thermal").xlsx()).unwrap();
    let copies = |flags: &[&str]| {
        call(folder.path(), &[&["batch", "in", "-o", "out"], flags].concat());
        Vec::from_iter(files(&folder.path().join("out")).into_iter().filter(|name| name.ends_with("docx")))
    };
    assert_eq!([copies(&[]), copies(&["--format", "docx"])], [vec![], vec!["a.report.docx", "register.docx"]]);
}
