//! Runs a computation in a forked copy of a process that may have any number of threads, files and signal handlers.
#![allow(unsafe_code)]

use std::ffi::c_int;
use std::fs::File;
use std::io::{self, ErrorKind, Read, Write};
use std::os::fd::{AsRawFd, FromRawFd};
use std::os::unix::net::UnixStream;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::Duration;

/// How often the parent looks at the child and at its own clock.
const POLL: Duration = Duration::from_millis(50);
/// A child that uses no processor time for this many polls waits for a lock.
const IDLE_POLLS: u32 = 20;
/// Where the system cannot close a range of descriptors, those below this are closed one by one.
const MANY_DESCRIPTORS: c_int = 65_536;

/// The `length` bytes that `work` returns in a child process; `None` once `is_overdue` says so.
///
/// A lock that another thread holds at the fork stays locked in the child for ever. Such a child is replaced.
pub(super) fn compute(
    length: usize,
    work: &dyn Fn() -> Vec<u8>,
    is_overdue: &dyn Fn() -> bool,
) -> io::Result<Option<Vec<u8>>> {
    let mut patience = IDLE_POLLS;
    loop {
        match Child::start(work)?.await_answer(length, patience, is_overdue)? {
            Ending::Answered(bytes) => return Ok(Some(bytes)),
            Ending::Overdue => return Ok(None),
            // On a crowded machine it may only have been waiting for a processor.
            Ending::Stuck => patience = patience.saturating_mul(2),
        }
    }
}

enum Ending {
    Answered(Vec<u8>),
    Overdue,
    Stuck,
}

/// Dropping it ends the process, so that not even a panic leaves one behind.
struct Child {
    id: libc::pid_t,
    answers: UnixStream,
    is_reaped: bool,
}

impl Child {
    fn start(work: &dyn Fn() -> Vec<u8>) -> io::Result<Self> {
        let (answers, child_end) = UnixStream::pair()?;
        answers.set_read_timeout(Some(POLL))?;
        let silence = File::options().read(true).write(true).open("/dev/null")?;
        let parent = std::process::id();
        // SAFETY: the child only computes and writes to its own socket, and leaves through `_exit`.
        match unsafe { libc::fork() } {
            -1 => Err(io::Error::last_os_error()),
            0 => {
                let answer = || isolate(parent, &child_end, &silence).and_then(|mut socket| socket.write_all(&work()));
                let is_sent = matches!(catch_unwind(AssertUnwindSafe(answer)), Ok(Ok(())));
                // SAFETY: this skips the exit handlers, which are the parent's.
                unsafe { libc::_exit(c_int::from(!is_sent)) }
            }
            id => Ok(Self { id, answers, is_reaped: false }),
        }
    }

    fn await_answer(&mut self, length: usize, patience: u32, is_overdue: &dyn Fn() -> bool) -> io::Result<Ending> {
        let crashed = || io::Error::other("it crashed");
        let mut bytes = vec![0; length];
        let mut filled = 0;
        let mut time_used = None;
        let mut idle_polls = 0;
        while filled < length {
            match self.answers.read(&mut bytes[filled..]) {
                Ok(0) => return Err(crashed()),
                Ok(count) => {
                    filled += count;
                    continue;
                }
                Err(error) if matches!(error.kind(), ErrorKind::WouldBlock | ErrorKind::TimedOut) => idle_polls += 1,
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
            // Another fork of this process may hold the child's end open, so a death need not show as the end of
            // the stream. The read between reaping and this check took whatever the child still wrote.
            if self.is_reaped {
                return Err(crashed());
            }
            self.reap(libc::WNOHANG);
            if self.is_reaped {
                continue;
            }
            if is_overdue() {
                return Ok(Ending::Overdue);
            }
            let time_used_now = self.processor_time();
            if time_used_now.is_none() || time_used_now != time_used {
                idle_polls = 0;
            }
            time_used = time_used_now;
            if idle_polls >= patience {
                return Ok(Ending::Stuck);
            }
        }
        Ok(Ending::Answered(bytes))
    }

    /// A host that ignores `SIGCHLD` or waits for any child may have reaped it already.
    fn reap(&mut self, flags: c_int) {
        // SAFETY: a null status is allowed.
        self.is_reaped = match unsafe { libc::waitpid(self.id, std::ptr::null_mut(), flags) } {
            0 => false,
            -1 => io::Error::last_os_error().kind() != ErrorKind::Interrupted,
            _ => true,
        };
    }

    #[cfg(target_os = "linux")]
    fn processor_time(&self) -> Option<Duration> {
        let mut clock = 0;
        // SAFETY: all zeros are a valid time, and both calls only write to these two variables.
        unsafe {
            let mut time: libc::timespec = std::mem::zeroed();
            let is_read = libc::clock_getcpuclockid(self.id, &raw mut clock) == 0
                && libc::clock_gettime(clock, &raw mut time) == 0;
            is_read.then(|| Duration::new(time.tv_sec as u64, time.tv_nsec as u32))
        }
    }

    /// Elsewhere only the time limit ends a child that is stuck.
    #[cfg(not(target_os = "linux"))]
    fn processor_time(&self) -> Option<Duration> {
        None
    }
}

impl Drop for Child {
    fn drop(&mut self) {
        if !self.is_reaped {
            self.reap(libc::WNOHANG);
        }
        if !self.is_reaped {
            // SAFETY: until it is reaped, the id is no other process's.
            unsafe { libc::kill(self.id, libc::SIGKILL) };
        }
        while !self.is_reaped {
            self.reap(0);
        }
    }
}

/// Rids a new child of what it has inherited, and returns its socket.
///
/// While it held the parent's descriptors, no connection or pipe that the parent closes would end.
fn isolate(parent: u32, socket: &UnixStream, silence: &File) -> io::Result<UnixStream> {
    const FIRST_FREE: c_int = libc::STDERR_FILENO + 1;
    // SAFETY: this is the child's only thread, and it never returns to the owners of the descriptors that it closes.
    unsafe {
        #[cfg(target_os = "linux")]
        libc::prctl(libc::PR_SET_PDEATHSIG, libc::SIGKILL);
        if std::os::unix::process::parent_id() != parent {
            return Err(io::Error::other("the parent has ended"));
        }
        // The host's handlers would tell the host of a signal that it did not get.
        for signal in 1..32 {
            libc::signal(signal, libc::SIG_DFL);
        }
        // Ctrl-C reaches the whole process group, but what it means is for the parent to decide.
        let mut blocked = std::mem::zeroed();
        libc::sigemptyset(&raw mut blocked);
        libc::sigaddset(&raw mut blocked, libc::SIGINT);
        libc::sigprocmask(libc::SIG_SETMASK, &raw const blocked, std::ptr::null_mut());

        // If the host has closed a standard stream, the socket may have taken its number.
        let moved = libc::fcntl(socket.as_raw_fd(), libc::F_DUPFD, FIRST_FREE);
        if moved < 0 {
            return Err(io::Error::last_os_error());
        }
        for stream in 0..FIRST_FREE {
            libc::dup2(silence.as_raw_fd(), stream);
        }
        libc::dup2(moved, FIRST_FREE);
        close_from(FIRST_FREE + 1);
        Ok(UnixStream::from_raw_fd(FIRST_FREE))
    }
}

/// # Safety
///
/// Nothing may use or close those descriptors afterwards.
unsafe fn close_from(first: c_int) {
    #[cfg(target_os = "linux")]
    if unsafe { libc::syscall(libc::SYS_close_range, first as libc::c_uint, libc::c_uint::MAX, 0) } == 0 {
        return;
    }
    for descriptor in first..MANY_DESCRIPTORS {
        unsafe { libc::close(descriptor) };
    }
}

#[cfg(all(test, target_os = "linux"))]
mod tests {
    use std::cell::{Cell, RefCell};
    use std::sync::Mutex;

    use super::*;

    #[test]
    fn a_child_born_with_a_lock_held_is_replaced() {
        let lock = Mutex::new(7_u8);
        let held = RefCell::new(Some(lock.lock().unwrap()));
        let let_go = || {
            held.take();
            false
        };
        assert_eq!(compute(1, &|| vec![*lock.lock().unwrap()], &let_go).unwrap(), Some(vec![7]));
    }

    #[test]
    fn a_connection_that_the_parent_closes_ends_while_the_child_runs() {
        let (mut client, server) = UnixStream::pair().unwrap();
        client.set_read_timeout(Some(Duration::from_secs(60))).unwrap();
        let _child = Child::start(&|| {
            loop {
                std::thread::sleep(POLL);
            }
        })
        .unwrap();
        drop(server);
        assert_eq!(client.read(&mut [0]).unwrap(), 0);
    }

    #[test]
    fn a_death_shows_though_another_process_holds_the_socket() {
        let mut child = Child::start(&Vec::new).unwrap();
        let (answers, _held_elsewhere) = UnixStream::pair().unwrap();
        answers.set_read_timeout(Some(POLL)).unwrap();
        child.answers = answers;
        let error = child.await_answer(1, u32::MAX, &|| false).err().unwrap();
        assert_eq!(error.to_string(), "it crashed");
    }

    #[test]
    fn a_panic_of_the_parent_ends_the_child() {
        let id = Cell::new(0);
        let waited = catch_unwind(AssertUnwindSafe(|| {
            let mut child = Child::start(&|| {
                loop {
                    std::thread::sleep(POLL);
                }
            })?;
            id.set(child.id);
            child.await_answer(1, u32::MAX, &|| panic!("on purpose")).map(drop)
        }));
        assert!(waited.is_err());
        assert!(!std::path::Path::new(&format!("/proc/{}", id.get())).exists());
    }
}
