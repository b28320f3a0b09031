//! Pictures of [`p2be`]'s results. Each is one scene, which can be written as SVG, PDF, PNG, TikZ or a web page.
//!
//! ```
//! use p2be_draw::Picture;
//! use p2be_io::{Classes, Reader};
//!
//! let book = Reader::new().read("a b red\nb c red\nc a blue".as_bytes())?.into_book(&Classes::new())?;
//! let outcome = p2be::solve(book.instance())?;
//! let picture = Picture::of_order(&book, outcome.order().expect("a triangle fits"), &[])?;
//! assert!(picture.svg().contains(">red</text>"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod answers;
mod color;
mod error;
mod font;
mod guide;
mod picture;
mod scene;
mod style;
mod view;
mod views;
mod writers;

pub use answers::{Draw, Options, Searches};
pub use error::Error;
pub use font::text_width;
pub use picture::{ImageFormat, Picture};
pub use view::View;
