//! How a sheet goes on to A4 pages.

use rust_xlsxwriter::{Worksheet, XlsxError};

use crate::document::table::{Align, Table};

/// Our 10 pt text is never printed under 8 pt.
const LEAST_SCALE: f64 = 0.8;
/// A4 within the default margins, in points.
const UPRIGHT: (f64, f64) = (494.0, 734.0);
const LANDSCAPE: (f64, f64) = (741.0, 487.0);

fn points(widths: &[f64]) -> f64 {
    widths.iter().map(|width| width * 5.25 + 3.75).sum()
}

/// How many of the first columns fit this share of a landscape page.
pub fn columns_within(widths: &[f64], share: f64) -> usize {
    (1..=widths.len()).take_while(|&count| points(&widths[..count]) * LEAST_SCALE <= share * LANDSCAPE.0).count()
}

pub fn set_up(sheet: &mut Worksheet, table: &Table, widths: &[f64], header: f64, body: f64) -> Result<(), XlsxError> {
    let is_wide = points(widths) * 0.85 > UPRIGHT.0 || table.chart.is_some();
    let (across, down) = if is_wide { LANDSCAPE } else { UPRIGHT };
    if is_wide {
        sheet.set_landscape();
    }
    sheet.set_paper_size(9);
    if table.chart.is_some() {
        sheet.set_print_scale((100.0 * LEAST_SCALE) as u16);
    } else if columns_within(widths, 1.0) < widths.len() {
        // The columns that name a row end with the first group that holds text.
        let groups = table.column_groups();
        let naming = groups.iter().find(|(columns, _)| table.columns[columns.start].align == Align::Left);
        let repeated = naming.map_or(1, |(columns, _)| columns.end).min(columns_within(widths, 0.45)).max(1);
        sheet.set_print_scale((100.0 * LEAST_SCALE) as u16).set_repeat_columns(0, repeated as u16 - 1)?;
    } else {
        // A last few lines shrink the sheet and get no page of their own. Zero is any number of pages.
        let pages = |scale: f64| body / (down / scale - header);
        let count = f64::max(pages(f64::min(across / points(widths), 1.0)) - 0.3, pages(LEAST_SCALE)).ceil().max(1.0);
        sheet.set_print_fit_to_pages(1, if count < 10.0 && !table.is_first_sheet { count as u16 } else { 0 });
    }
    Ok(())
}

pub fn label_pages(sheet: &mut Worksheet, object: Option<&str>, code: Option<&str>) {
    // `&` begins a command, and a header holds 255 characters.
    let plain = |text: Option<&str>| {
        String::from_iter(text.unwrap_or_default().chars().take(120)).replace(char::is_control, " ").replace('&', "&&")
    };
    sheet.set_header(format!("&C{}", plain(object))).set_footer(format!("&L{}&R&P / &N", plain(code)));
}
