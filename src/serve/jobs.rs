//! The work in hand and its answers, in memory and within limits.

use std::collections::VecDeque;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::SeqCst;
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use tokio::sync::{OwnedSemaphorePermit, Semaphore};

use super::answers::Answer;

/// Two, so that a small workbook need not wait for a city's.
const MOST_IN_HAND: usize = 2;
const MOST_KEPT: usize = 6;

#[derive(Default)]
pub struct Job {
    /// Unguessable, since other users of the computer can reach the port too.
    pub id: String,
    /// Workbooks done, and of how many.
    pub done: AtomicUsize,
    pub total: AtomicUsize,
    pub answer: OnceLock<Answer>,
}

fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Job {
    pub fn advance(&self, done: usize, total: usize) {
        self.total.store(total, SeqCst);
        self.done.fetch_max(done, SeqCst);
    }
}

pub struct Jobs {
    places: Arc<Semaphore>,
    /// The oldest first.
    all: Mutex<VecDeque<Arc<Job>>>,
}

impl Default for Jobs {
    fn default() -> Self {
        Self { places: Arc::new(Semaphore::new(MOST_IN_HAND)), all: Mutex::default() }
    }
}

impl Jobs {
    /// Taken before an upload is read, so that it limits the uploads in memory too.
    pub fn free_place(&self) -> Option<OwnedSemaphorePermit> {
        self.places.clone().try_acquire_owned().ok()
    }

    pub fn add(&self) -> Option<Arc<Job>> {
        let mut secret = [0; 16];
        getrandom::fill(&mut secret).ok()?;
        let id = format!("{:032x}", u128::from_le_bytes(secret));
        let (job, mut all) = (Arc::new(Job { id, ..Job::default() }), locked(&self.all));
        if let Some(oldest) = all.iter().position(|job| job.answer.get().is_some()).filter(|_| all.len() >= MOST_KEPT) {
            all.remove(oldest);
        }
        all.push_back(job.clone());
        Some(job)
    }

    pub fn get(&self, id: &str) -> Option<Arc<Job>> {
        locked(&self.all).iter().find(|job| job.id == id).cloned()
    }

    pub fn forget(&self, id: &str) {
        locked(&self.all).retain(|job| job.id != id);
    }
}
