//! Writes a workbook's PDF, or says what is wrong with the workbook.
//!
//!     cargo run --release --example report -- samples/hydraulic.xlsx hydraulic.pdf

use teplotest::{Error, Format, Options};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let [_, book, pdf] = &Vec::from_iter(std::env::args_os())[..] else { return Err("usage: report BOOK PDF".into()) };
    let report = teplotest::report(book, &Options::default()).inspect_err(|error| {
        if let Error::Input(problems) = error {
            for problem in problems {
                let [sheet, cell] = [&problem.sheet, &problem.cell].map(|place| place.as_deref().unwrap_or_default());
                eprintln!("{sheet} {cell}: {} {}", problem.message, problem.hint);
            }
        }
    });
    let report = report.map_err(|error| error.to_string())?;
    std::fs::write(pdf, report.render(Format::Pdf)?)?;
    println!("{}", report.verdict());
    Ok(())
}
