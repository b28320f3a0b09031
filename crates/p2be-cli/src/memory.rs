//! The system's allocator, tuned for a few very large arrays that live for one phase each.
//!
//! At a million vertices, huge pages save about a tenth of the time, and giving freed arrays back at once
//! saves a fifth of the peak memory. Both are requests to glibc and Linux; elsewhere nothing changes.
#![cfg(all(target_os = "linux", target_env = "gnu"))]
#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::atomic::{AtomicBool, Ordering};

const HUGE_PAGE: usize = 2 << 20;
const PAGE: usize = 4 << 10;

/// In a small run, freed blocks are kept for reuse, which saves page faults. The first huge block shows that
/// the run is large and its peak matters; from then on, blocks of this size go back to the system.
const OWN_MAPPING: libc::c_int = 128 << 10;

static IS_LARGE: AtomicBool = AtomicBool::new(false);

struct Allocator;

#[global_allocator]
static ALLOCATOR: Allocator = Allocator;

fn advised(block: *mut u8, size: usize) -> *mut u8 {
    if block.is_null() {
        out_of_memory();
    }
    if size >= HUGE_PAGE {
        if !IS_LARGE.swap(true, Ordering::Relaxed) {
            keep_blocks_below(OWN_MAPPING, OWN_MAPPING);
        }
        let offset = block.addr() % PAGE;
        // SAFETY: this advice changes how pages are backed, never what they hold, and may fail harmlessly.
        unsafe { libc::madvise(block.wrapping_sub(offset).cast(), offset + size, libc::MADV_HUGEPAGE) };
    }
    block
}

/// Rust would abort, but every error of the command has exit code 2.
#[cold]
fn out_of_memory() -> ! {
    const MESSAGE: &[u8] =
        b"error: out of memory\nhelp: a graph needs about 120 bytes for each edge and vertex\n";
    // SAFETY: the message is valid for its length, and neither call allocates.
    unsafe {
        libc::write(libc::STDERR_FILENO, MESSAGE.as_ptr().cast(), MESSAGE.len());
        libc::_exit(2)
    }
}

// SAFETY: each method passes its arguments to `System`, under the same contract, and returns its block.
unsafe impl GlobalAlloc for Allocator {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: as above.
        advised(unsafe { System.alloc(layout) }, layout.size())
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // SAFETY: as above.
        advised(unsafe { System.alloc_zeroed(layout) }, layout.size())
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: as above.
        advised(unsafe { System.realloc(block, layout, size) }, size)
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: as above.
        unsafe { System.dealloc(block, layout) }
    }
}

/// To be called first thing in `main`.
pub(crate) fn tune() {
    keep_blocks_below(HUGE_PAGE as libc::c_int, 32 << 20);
}

/// Blocks from `size` on get a mapping of their own, and at most `spare` bytes stay at the end of the heap.
fn keep_blocks_below(size: libc::c_int, spare: libc::c_int) {
    // SAFETY: these only set parameters of malloc and release free pages, under its own lock.
    unsafe {
        libc::mallopt(libc::M_MMAP_THRESHOLD, size);
        libc::mallopt(libc::M_TRIM_THRESHOLD, spare);
        libc::malloc_trim(0);
    }
}
