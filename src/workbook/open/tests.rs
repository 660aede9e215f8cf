//! Every kind of file at the level of cells. `tests/data/containers/make_containers.py` tells what its files hold.

use encoding_rs::{IBM866, KOI8_R, KOI8_U, WINDOWS_1251, WINDOWS_1252};

use super::builder::BookBuilder;
use super::limits::Opened;
use super::styles::Shown;
use super::{encoding, kind};
use crate::locale::Message;
use crate::problem::Address;
use crate::workbook::sheet::{Book, Sheet, Value};

pub fn opened(bytes: &[u8]) -> Opened<Book> {
    let mut book = BookBuilder::default();
    kind::read_file("файл", bytes, &mut book).map(|()| book.finish())
}

/// Each filled row's number and cells. `<` is a cell under a merge, and `~` marks one struck through.
pub fn lines(sheet: &Sheet) -> Vec<String> {
    let cell = |at: Address| match sheet.get(at) {
        Some(value) if sheet.struck.contains(&at) => format!("~{}", value.shown()),
        Some(value) => value.shown(),
        None => if sheet.covered.contains_key(&at) { "<" } else { "" }.to_owned(),
    };
    let line = |row: u32| {
        let cells = Vec::from_iter((0..256).map(|column| cell(Address { row, column }))).join("¦");
        format!("{}: {}", row + 1, cells.trim_end_matches('¦'))
    };
    sheet.rows.iter().map(|row| line(row.index)).collect()
}

fn first_sheet(bytes: &[u8]) -> Vec<String> {
    lines(&opened(bytes).unwrap().sheets[0])
}

fn refusal(bytes: &[u8]) -> Message {
    opened(bytes).unwrap_err()
}

fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(format!("tests/data/containers/{name}")).unwrap()
}

fn records(records: &[(u16, &[u8])]) -> Vec<u8> {
    let record =
        |(kind, body): &(u16, &[u8])| [&kind.to_le_bytes(), &(body.len() as u16).to_le_bytes(), *body].concat();
    records.iter().flat_map(record).collect()
}

#[test]
fn an_awkward_workbook_has_the_same_cells_in_every_format() {
    let expected = [
        "1: Сеть № 1¦<¦<",
        "2: 5 %¦2.5 %¦0.25¦7¦10 %",
        "3: 06.10.2026¦06.10.2026 10:30:00¦10:30¦24:00",
        "4: скрыта¦-12.34",
        "5: ТК-1¦~3.5",
        "6: ~ТК-2¦#DIV/0!¦¦#N/A",
        &format!("5000: {}край", "¦".repeat(250)),
    ];
    for format in ["xlsx", "xlsb", "xls", "ods", "fods"] {
        let Book { sheets, .. } = opened(&fixture(&format!("awkward.{format}"))).unwrap();
        assert_eq!(lines(&sheets[0]), expected, "{format}");
        assert_eq!(sheets[0].hidden_rows, [3], "{format}");
        assert!(matches!(sheets[0].get(Address { row: 5, column: 1 }), Some(Value::Error(_))), "{format}");
        let names = Vec::from_iter(sheets.iter().map(|sheet| (&*sheet.name, sheet.is_hidden)));
        assert_eq!(names, [("Данные", false), ("Черновик", true)], "{format}");
    }
}

#[test]
fn a_sign_that_is_only_printed_makes_no_percentage_or_date() {
    for code in ["0.00_%", "0\\%", "0\" %\"", "0*%", "General", "[Red]0.0\" m\"", "0.00E+00", "[$-419]0"] {
        assert_eq!(Shown::by_code(code, false), Shown::AsItIs, "{code}");
    }
    assert_eq!(Shown::by_code("[Red]0.0_ %", false), Shown::Percent);
}

#[test]
fn only_the_default_key_opens_an_enciphered_xls() {
    for name in ["default-key-md5.xls", "default-key-sha1.xls"] {
        assert_eq!(first_sheet(&fixture(name)), Vec::from_iter((0..100).map(|row| format!("{}: {row}", row + 1))));
    }
    assert_eq!(refusal(&fixture("password.xls")), Message::new("file-password"));
}

#[test]
fn a_shared_text_goes_on_over_empty_continuations_and_changes_its_width() {
    let globals = |offset: u8| {
        records(&[
            (0x0809, &[0, 6, 5, 0]),
            (0x0085, &[offset, 0, 0, 0, 0, 0, 1, 0, b'A']),
            (0x00FC, &[1, 0, 0, 0, 1, 0, 0, 0, 4, 0, 1, 0x22, 4, 0x1A, 4]),
            (0x003C, &[]),
            (0x003C, b"\0-1"),
            (0x000A, &[]),
        ])
    };
    let sheet = records(&[(0x0809, &[0, 6, 0x10, 0]), (0x00FD, &[0; 10]), (0x000A, &[])]);
    let whole = [globals(globals(0).len() as u8), sheet].concat();
    assert_eq!(first_sheet(&whole), ["1: ТК-1"]);
    assert_eq!(refusal(&whole[..whole.len() - 4]), Message::new("file-damaged"));
}

#[test]
fn a_bare_sheet_of_the_oldest_xls_kinds_is_read() {
    let (name, number) = (WINDOWS_1251.encode("Расход").0, 30.5_f64.to_le_bytes());
    let second = records(&[
        (0x0009, &[2, 0, 0x10, 0]),
        (0x0004, &[&[0, 0, 0, 0, 0, 0, 0, 6], &*name].concat()),
        (0x0003, &[&[0, 0, 1, 0, 0, 0, 0][..], &number].concat()),
        (0x000A, &[]),
    ]);
    let home_made = records(&[
        (0x0809, &[0, 0, 0x10, 0, 0, 0, 0, 0]),
        (0x0204, &[&[0, 0, 0, 0, 0, 0, 6, 0], &*name].concat()),
        (0x0203, &[&[0, 0, 1, 0, 0, 0][..], &number].concat()),
        (0x000A, &[]),
    ]);
    assert_eq!([first_sheet(&second), first_sheet(&home_made)], [["1: Расход¦30.5"]; 2]);
}

#[test]
fn short_texts_are_decoded_in_their_code_page() {
    let common =
        ["Date/Time\tЦТП п", "ТК-1;Т1;Т2", "ДАТА;ВРЕМЯ;РАСХОД", "Gпод, т/ч", "t1,°C", "ИТП №3", "Время;P, кПа"];
    let long = ["Дата;Время;Давление в подающей линии", "ЧАСОВОЙ АРХИВ ТЕПЛОСЧЕТЧИКА ЗА СУТКИ, ВВОД ОТОПЛЕНИЯ"];
    let repeated = "10:00;ЦТП;п\n".repeat(100);
    let samples = [
        (WINDOWS_1251, [&common[..], &long, &["Час;Тиск;Вузол обліку", &repeated]].concat()),
        (IBM866, [&common[..], &long, &["│ 1 │ 2 │", "╔════╤═══╗\n║Дата│ t1║"]].concat()),
        (KOI8_R, long.to_vec()),
        (KOI8_U, vec!["Дата;Тиск у подавальній лінії;Витрата"]),
        (WINDOWS_1252, vec!["Flow [m³/h];T1 [°C]", "Rücklauf;Wärme"]),
    ];
    for (code_page, texts) in samples {
        texts.iter().for_each(|text| assert_eq!(encoding::decode(&code_page.encode(text).0), *text, "{code_page:?}"));
    }
}

#[test]
fn a_cut_byte_spoils_only_its_own_cell() {
    let bytes = ["Узел;Расход\nТК-1;1".as_bytes(), b"\xD0", "2\nЦТП;5\nДо".as_bytes(), b"\xD0"].concat();
    assert_eq!(first_sheet(&bytes), ["1: Узел¦Расход", "2: ТК-1¦1\u{fffd}2", "3: ЦТП¦5", "4: До\u{fffd}"]);
}

#[test]
fn an_html_page_gives_its_lines_and_tables() {
    let page = "<HTML><head>CHARSET<style>td > p {}</style><script>if (a<b) x = '<td>'</script></head>
        <h1>Объект: &laquo;ЦТП&raquo;\n&#8470;3</h1>Часовой архив<br>Q&A<!-- <td>0 -->
        <TABLE border=1><TR><TH rowspan=2>Время<TH COLSPAN='2' title='a>b'>Подача
        <tr><th>G,<br>м<sup>3</sup>/ч<th>t, &deg;C
        <tr><td>10:00</td><td>&nbsp;</td><td><b>70</b>,5</td></tr>
        <tr style='display: none'><td>11:00<td><table><tr><td>12,5</table><td><s>< 5</s></table>Подпись";
    let expected = [
        "1: Объект: «ЦТП» №3",
        "2: Часовой архив",
        "3: Q&A",
        "4: Время¦Подача¦<",
        "5: <¦G, м³/ч¦t, °C",
        "6: 10:00¦¦70,5",
        "7: 11:00¦12,5¦~< 5",
        "8: Подпись",
    ];
    let stated = "<meta content='text/html; charset=iso-8859-5'>";
    for (meta, code_page) in [("", encoding_rs::UTF_8), ("", WINDOWS_1251), (stated, encoding_rs::ISO_8859_5)] {
        let book = opened(&code_page.encode(&page.replace("CHARSET", meta)).0).unwrap();
        assert_eq!(lines(&book.sheets[0]), expected);
        assert_eq!(book.sheets[0].hidden_rows, [6]);
    }
    let laid_out = "<table><tr><td>ЦТП<tr><td>Архив<table><tr><td>P1<td>P2<tr><td>3<td>2</table><tr><td>Конец</table>";
    assert_eq!(first_sheet(laid_out.as_bytes()), ["1: ЦТП", "2: Архив", "3: P1¦P2", "4: 3¦2", "6: Конец"]);
}

#[test]
fn excel_2003_xml_is_read_with_its_indices_and_styles() {
    let xml = r#"<?xml version="1.0" encoding="windows-1251"?><?mso-application progid="Excel.Sheet"?>
        <Workbook xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet"><Styles>
        <Style ss:ID="p"><NumberFormat ss:Format="Percent"/></Style><Style ss:ID="s"><Font ss:StrikeThrough="1"/></Style>
        </Styles><Worksheet ss:Name="Архив"><Table><Column ss:Index="4" ss:StyleID="p"/>
        <Row><Cell ss:MergeAcross="1"><Data ss:Type="String">А &amp; Б</Data></Cell>
          <Cell><Comment><Data>заметка</Data></Comment><Data ss:Type="Number">3,5</Data></Cell></Row>
        <Row ss:Index="3" ss:Hidden="1"><Cell><Data ss:Type="DateTime">2026-10-06T10:30:00.000</Data></Cell>
          <Cell ss:StyleID="s"><Data ss:Type="DateTime">1899-12-31T10:30:00.000</Data></Cell>
          <Cell ss:Index="4"><Data ss:Type="Number">0.05</Data></Cell><Cell ss:Formula="=1+1"/></Row>
        </Table><WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet></Workbook>"#;
    let bytes = WINDOWS_1251.encode(xml).0;
    let sheet = &opened(&bytes).unwrap().sheets[0];
    assert_eq!(lines(sheet), ["1: А & Б¦<¦3,5", "3: 06.10.2026 10:30:00¦~10:30¦¦5 %¦="]);
    assert_eq!((&*sheet.name, sheet.is_hidden, &sheet.hidden_rows[..]), ("Архив", true, &[2][..]));
    assert_eq!(refusal(bytes.strip_suffix(b"</Workbook>").unwrap()), Message::new("file-damaged"));
}

#[test]
fn a_dbase_table_is_read_without_its_deleted_records() {
    let mut bytes = [&[3, 126, 10, 6, 3, 0, 0, 0, 129, 0, 23, 0][..], &[0; 20]].concat();
    for (name, kind, width) in [("NAME", b'C', 9), ("DAY", b'D', 8), ("G", b'N', 5)] {
        bytes.extend([format!("{name:\0<11}").as_bytes(), &[kind, 0, 0, 0, 0, width], &[0; 15]].concat());
    }
    bytes.extend(&*IBM866.encode("\r Котельная20261006 30.5*Удалено  20261006  1.0 ЦТП               -2.0\x1A").0);
    assert_eq!(first_sheet(&bytes), ["1: NAME¦DAY¦G", "2: Котельная¦06.10.2026¦30.5", "3: ЦТП¦¦-2"]);
    assert_eq!(refusal(&bytes[..bytes.len() - 5]), Message::new("file-damaged"));
}

#[test]
fn a_damaged_file_of_any_kind_is_refused_or_read() {
    let mut chance = fastrand::Rng::with_seed(2);
    let files = ["awkward.xls", "awkward.fods", "default-key-sha1.xls"].map(fixture);
    let refused = files.into_iter().cycle().take(300).map(|mut bytes| {
        for _ in 0..20 {
            let at = chance.usize(..bytes.len());
            bytes[at] = chance.u8(..);
        }
        opened(&bytes).is_err()
    });
    assert!(refused.filter(|&is_refused| is_refused).count() > 100);
}

/// The hook belongs to the process, so the test runs itself again and reads what that prints.
#[test]
fn only_a_parsers_panic_is_silent() {
    if std::env::var_os("TEPLOTEST_PANICS").is_some() {
        let outcome = kind::blaming_the_file(|| {
            assert!(std::thread::spawn(|| panic!("in another thread")).join().is_err());
            panic!("in the parser")
        });
        assert_eq!(outcome, Err(Message::new("file-damaged")));
        panic!("afterwards");
    }
    let mut again = std::process::Command::new(std::env::current_exe().unwrap());
    let printed = again.args(["only_a_parsers_panic", "--nocapture"]).env("TEPLOTEST_PANICS", "1").output().unwrap();
    let printed = String::from_utf8_lossy(&printed.stderr);
    assert_eq!(
        ["in another thread", "in the parser", "afterwards"].map(|text| printed.contains(text)),
        [true, false, true]
    );
}
