//! Book embedding on two given pages.

pub(super) mod instance;
mod verify;
