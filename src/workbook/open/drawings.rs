//! The pictures that lie on an xlsx sheet.

use quick_xml::events::Event;

use super::archive::Archive;
use super::limits::Opened;
use super::xml::{self, attribute, parsed};
use crate::workbook::sheet::Placed;

/// In the order of their rows. A picture that is only linked, a chart or a shape has no bytes.
pub fn read(archive: &mut Archive, sheet: &str) -> Opened<Vec<Placed>> {
    let mut relation = None;
    archive.tags(sheet, |name, tag| {
        relation = relation.take().or_else(|| attribute(tag, "id").filter(|_| name == "drawing"))
    })?;
    let Some(relation) = relation else { return Ok(Vec::new()) };
    let drawing = archive.related(sheet, &relation)?;
    let (mut all, mut row) = (Vec::<(Placed, Option<String>)>::new(), None::<String>);
    let mut is_in_corner = false;
    archive.events(&drawing, |event| {
        row.iter_mut().for_each(|row| *row += &xml::text(&event));
        match (&event, all.last_mut()) {
            (Event::Start(tag), _) if tag.local_name().as_ref().ends_with("Anchor") => all.push(Default::default()),
            (Event::Start(tag), Some((placed, image))) => match tag.local_name().as_ref() {
                name @ ("from" | "to") => is_in_corner = name == "from",
                "row" if is_in_corner => row = Some(String::new()),
                "blip" => *image = attribute(tag, "embed"),
                "srcRect" => placed.cut = ["l", "t", "r", "b"].map(|side| parsed(tag, side).unwrap_or(0.0) / 1e5),
                "xfrm" => {
                    placed.quarter_turns =
                        (parsed(tag, "rot").unwrap_or(0.0_f64) / 5.4e6).round().rem_euclid(4.0) as u32
                }
                _ => {}
            },
            (Event::End(_), Some((placed, _))) => {
                placed.row = row.take().and_then(|row| row.trim().parse().ok()).unwrap_or(placed.row)
            }
            _ => {}
        }
        Ok(())
    })?;
    all.sort_by_key(|(placed, _)| placed.row);
    let mut bytes = |id: String| archive.related(&drawing, &id).and_then(|entry| archive.bytes(&entry)).ok();
    Ok(all
        .into_iter()
        .map(|(placed, image)| Placed { bytes: image.and_then(&mut bytes).unwrap_or_default(), ..placed })
        .collect())
}
