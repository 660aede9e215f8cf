//! A user's picture, made fit for PDF/A and for Word: upright, opaque and in RGB.

use std::io::Cursor;
use std::sync::Arc;

use image::{DynamicImage, ImageDecoder, ImageFormat, ImageReader, Rgb, RgbImage};
use resvg::{tiny_skia, usvg};

/// An A4 page's long side at 250 dpi.
const MOST_PIXELS: u32 = 2900;

#[derive(Clone, Debug)]
pub struct Picture {
    pub bytes: Arc<[u8]>,
    /// Else it is a PNG.
    pub is_jpeg: bool,
    pub pixels: (u32, u32),
}

impl Picture {
    /// `cut` is the share to take off the left, top, right and bottom. None if the bytes are no raster picture.
    pub fn new(bytes: &[u8], cut: [f64; 4], quarter_turns: u32) -> Option<Self> {
        let reader = ImageReader::new(Cursor::new(bytes)).with_guessed_format().ok()?;
        let (is_jpeg, mut decoder) = (reader.format()? == ImageFormat::Jpeg, reader.into_decoder().ok()?);
        let (orientation, (width, height)) = (decoder.orientation().ok()?, decoder.dimensions());
        let mut image =
            DynamicImage::from_decoder((u64::from(width) * u64::from(height) < 120_000_000).then_some(decoder)?)
                .ok()?;
        image.apply_orientation(orientation);
        let side =
            |turn: usize| (cut[turn].clamp(0.0, 1.0) * f64::from([image.width(), image.height()][turn % 2])) as u32;
        let [left, top, right, bottom] = [0, 1, 2, 3].map(side);
        let kept =
            (image.width().checked_sub(left + right + 1)? + 1, image.height().checked_sub(top + bottom + 1)? + 1);
        image = (0..quarter_turns % 4).fold(image.crop_imm(left, top, kept.0, kept.1), |image, _| image.rotate90());
        if image.width().max(image.height()) > MOST_PIXELS {
            image = image.thumbnail(MOST_PIXELS, MOST_PIXELS);
        }
        let image = image.into_rgba8();
        let on_white = |x, y| {
            let [red, green, blue, alpha] = image.get_pixel(x, y).0.map(u32::from);
            Rgb([red, green, blue].map(|own| ((own * alpha + 255 * (255 - alpha)) / 255) as u8))
        };
        let (opaque, mut bytes) = (RgbImage::from_fn(image.width(), image.height(), on_white), Cursor::new(Vec::new()));
        match is_jpeg {
            true => opaque.write_with_encoder(image::codecs::jpeg::JpegEncoder::new_with_quality(&mut bytes, 90)),
            false => opaque.write_to(&mut bytes, ImageFormat::Png),
        }
        .ok()?;
        Some(Self { bytes: bytes.into_inner().into(), is_jpeg, pixels: image.dimensions() })
    }

    /// An SVG drawing so many pixels wide. It may refer to no file.
    fn of_svg(svg: &[u8], width: u32) -> Option<Self> {
        let mut options = usvg::Options { font_family: "Liberation Serif".to_owned(), ..Default::default() };
        options.image_href_resolver.resolve_string = Box::new(|_, _| None);
        super::type_set::FONTS[..3].iter().for_each(|font| options.fontdb_mut().load_font_data(font.to_vec()));
        options.fontdb_mut().set_serif_family("Liberation Serif");
        Self::of_tree(&usvg::Tree::from_data(svg, &options).ok()?, width)
    }

    pub fn of_tree(tree: &usvg::Tree, width: u32) -> Option<Self> {
        let scale = (width as f32 / tree.size().width()).min(MOST_PIXELS as f32 / tree.size().height());
        let [width, height] = [tree.size().width(), tree.size().height()].map(|side| (side * scale).ceil() as u32);
        let mut canvas = tiny_skia::Pixmap::new(width, height)?;
        canvas.fill(tiny_skia::Color::WHITE);
        resvg::render(tree, tiny_skia::Transform::from_scale(scale, scale), &mut canvas.as_mut());
        let (mut bytes, pixels) = (Cursor::new(Vec::new()), canvas.pixels().iter());
        let opaque =
            RgbImage::from_raw(width, height, pixels.flat_map(|own| [own.red(), own.green(), own.blue()]).collect())?;
        opaque.write_to(&mut bytes, ImageFormat::Png).ok()?;
        Some(Self { bytes: bytes.into_inner().into(), is_jpeg: false, pixels: (width, height) })
    }

    /// A raster logo, or a drawn one as a raster.
    pub fn of_logo(bytes: &[u8]) -> Option<Self> {
        Self::new(bytes, [0.0; 4], 0).or_else(|| Self::of_svg(bytes, 1600))
    }

    /// Its size in a box, in points. A small one is not blown up past 96 dpi.
    pub fn fitted(&self, (width, height): (f64, f64)) -> (f64, f64) {
        let own = (f64::from(self.pixels.0), f64::from(self.pixels.1));
        let scale = (width / own.0).min(height / own.1).min(0.75);
        (own.0 * scale, own.1 * scale)
    }

    pub fn extension(&self) -> &'static str {
        if self.is_jpeg { "jpeg" } else { "png" }
    }
}
