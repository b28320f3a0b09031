//! The system's allocator, tuned for large arrays that live for one phase each.
//!
//! With small pages, a fifth of a run's time goes into page faults. So the heap gets huge pages once the run
//! turns out to be large, and keeps what is freed. The largest blocks would leave holes in it that double the
//! peak of memory, so each has a mapping of its own. All this needs glibc and Linux; elsewhere nothing changes.
#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};

/// No system has smaller pages.
const LEAST_PAGE: usize = 4 << 10;
const HUGE_PAGE: usize = 2 << 20;

/// A block of this size shows that the run is large.
const LARGE: usize = 256 << 10;

/// From this size on, a block has a mapping of its own.
const MAPPED: usize = 3 << 20;

/// A block of this size shows that the peak of memory matters more than the free pages of the heap.
const VAST: usize = 36 << 20;

/// The heap grows in such steps. What is not used of one takes no memory.
const HEAP_STEP: libc::c_int = 32 << 20;

struct Allocator;

#[global_allocator]
static ALLOCATOR: Allocator = Allocator;

/// The size of a page of memory.
fn page() -> usize {
    // SAFETY: this only reads a value, and does not allocate.
    usize::try_from(unsafe { libc::sysconf(libc::_SC_PAGESIZE) }).unwrap_or(LEAST_PAGE)
}

fn is_mapped(size: usize, align: usize) -> bool {
    size >= MAPPED && align <= LEAST_PAGE
}

/// Asks for huge pages from a large block of the heap to the end of the heap.
fn advised(block: *mut u8, size: usize) -> *mut u8 {
    if block.is_null() {
        out_of_memory();
    }
    if size >= LARGE {
        let start = block.wrapping_sub(block.addr() % page());
        // SAFETY: asking for the end of the heap changes nothing. The advice changes how pages are backed, never
        // what they hold, and may fail harmlessly.
        unsafe {
            let end = libc::sbrk(0).addr().max(block.addr() + size);
            libc::madvise(start.cast(), end - start.addr(), libc::MADV_HUGEPAGE);
        }
    }
    block
}

/// The length of the mapping for a block: whole huge pages, unless the last would be less than half used.
fn mapped_length(size: usize, page: usize) -> usize {
    size.next_multiple_of(if size % HUGE_PAGE < HUGE_PAGE / 2 { page } else { HUGE_PAGE })
}

/// A mapping for `size` bytes. `map` is asked for whole huge pages, since Linux aligns only those.
///
/// # Safety
///
/// `map` must return a new mapping of the length that it is given, or fail.
unsafe fn mapped(size: usize, map: impl FnOnce(usize) -> *mut libc::c_void) -> *mut u8 {
    let whole = size.next_multiple_of(HUGE_PAGE);
    let length = mapped_length(size, page());
    let block = map(whole);
    if block == libc::MAP_FAILED {
        out_of_memory();
    }
    // SAFETY: both ranges lie in the new mapping, and the block ends before the part that is given back.
    unsafe {
        if length < whole {
            libc::munmap(block.byte_add(length), whole - length);
        }
        libc::madvise(block, length, libc::MADV_HUGEPAGE);
    }
    block.cast()
}

/// A new mapping, which is full of zeros.
fn fresh(size: usize) -> *mut u8 {
    if size >= VAST {
        // SAFETY: this only gives free pages back.
        unsafe { libc::malloc_trim(0) };
    }
    let access = libc::PROT_READ | libc::PROT_WRITE;
    let kind = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS;
    // SAFETY: an anonymous mapping at an address of the kernel's choice touches nothing else.
    unsafe { mapped(size, |length| libc::mmap(std::ptr::null_mut(), length, access, kind, -1, 0)) }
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

// SAFETY: a block's layout alone says whether it is a mapping or belongs to `System`, so it goes back to where it
// came from. `System` gets its arguments under the same contract, and a mapping is aligned to a page.
unsafe impl GlobalAlloc for Allocator {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        if is_mapped(layout.size(), layout.align()) {
            return fresh(layout.size());
        }
        // SAFETY: as above.
        advised(unsafe { System.alloc(layout) }, layout.size())
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        if is_mapped(layout.size(), layout.align()) {
            return fresh(layout.size());
        }
        // SAFETY: as above.
        advised(unsafe { System.alloc_zeroed(layout) }, layout.size())
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: as above. The caller vouches that the new size makes a layout, and a new block overlaps no other.
        unsafe {
            match [layout.size(), size].map(|size| is_mapped(size, layout.align())) {
                [false, false] => advised(System.realloc(block, layout, size), size),
                [true, true] => mapped(size, |length| {
                    libc::mremap(
                        block.cast(),
                        mapped_length(layout.size(), page()),
                        length,
                        libc::MREMAP_MAYMOVE,
                    )
                }),
                _ => {
                    let moved = self.alloc(Layout::from_size_align_unchecked(size, layout.align()));
                    moved.copy_from_nonoverlapping(block, size.min(layout.size()));
                    self.dealloc(block, layout);
                    moved
                }
            }
        }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: as above.
        unsafe {
            if is_mapped(layout.size(), layout.align()) {
                libc::munmap(block.cast(), mapped_length(layout.size(), page()));
            } else {
                System.dealloc(block, layout);
            }
        }
    }
}

/// To be called first thing in `main`.
pub(crate) fn tune() {
    // SAFETY: these only set parameters of malloc, under its own lock.
    unsafe {
        libc::mallopt(libc::M_MMAP_THRESHOLD, HEAP_STEP);
        libc::mallopt(libc::M_TOP_PAD, HEAP_STEP);
        libc::mallopt(libc::M_TRIM_THRESHOLD, 2 * HEAP_STEP);
    }
}

/// Lets all threads use the one heap that has huge pages. That is for work whose threads allocate seldom, since
/// they then wait for each other.
pub(crate) fn share_heap() {
    // SAFETY: as in `tune`.
    unsafe { libc::mallopt(libc::M_ARENA_MAX, 1) };
}

#[test]
fn a_mapping_ends_at_the_end_of_a_page_of_any_size() {
    assert_eq!(
        [4 << 10, 64 << 10].map(|page| mapped_length(2 * HUGE_PAGE + 1, page) - 2 * HUGE_PAGE),
        [4 << 10, 64 << 10]
    );
}
