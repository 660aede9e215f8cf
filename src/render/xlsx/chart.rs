//! A native chart beside its table.

use rust_xlsxwriter::{
    Chart, ChartEmptyCells, ChartFormat, ChartLegendPosition, ChartMarker, ChartType, Worksheet, XlsxError,
};

use super::sheet::Anchor;
use crate::document::plot;
use crate::document::table::{self, Cell, Content, Table};
use crate::locale::markup;

pub fn insert(sheet: &mut Worksheet, plan: &table::Chart, table: &Table, anchor: &Anchor) -> Result<(), XlsxError> {
    let last_row = anchor.first_row + table.rows.len().saturating_sub(1) as u32;
    let range = |column: usize| (anchor.sheet.as_str(), anchor.first_row, column as u16, last_row, column as u16);
    let number = |cell: &Cell| if let Content::Number(value) = cell.content { Some(value) } else { None };
    let values = |column: usize| table.rows.iter().filter_map(move |row| number(&row[column]));
    let mut chart = Chart::new(ChartType::ScatterStraightWithMarkers);
    let x_column = table.position(plan.x_column);
    let columns = || plan.lines.iter().chain(plan.dots).map(|name| (table.position(name), plan.lines.contains(name)));
    for (column, is_line) in columns().filter(|(column, _)| values(*column).next().is_some()) {
        let name = markup::plain(&table.columns[column].caption);
        let series = chart.add_series().set_name(&name).set_categories(range(x_column)).set_values(range(column));
        // Never both: the library writes a marker before a format, and the schema wants it after.
        if is_line {
            series.set_marker(ChartMarker::new().set_none());
        } else {
            series.set_format(ChartFormat::new().set_no_line());
        }
    }
    let scale = plot::Scale::covering(columns().flat_map(|(column, _)| values(column)), 0.0, 300.0);
    chart.x_axis().set_name(&markup::plain(&table.columns[x_column].caption)).set_min(0).set_num_format("0");
    chart
        .y_axis()
        .set_name(&markup::plain(&plan.y_title))
        .set_min(scale.least)
        .set_max(scale.most)
        .set_num_format("General");
    chart.title().set_hidden();
    chart.legend().set_position(ChartLegendPosition::Bottom);
    chart.show_empty_cells_as(ChartEmptyCells::Connected).set_width(760).set_height(440);
    sheet.set_vertical_page_breaks(&[table.columns.len() as u32])?;
    sheet.insert_chart(anchor.first_row, table.columns.len() as u16 + 1, &chart).map(drop)
}
