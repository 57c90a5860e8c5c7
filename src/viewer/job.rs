//! Work on one of Bevy's background threads, which reports over a channel.

use std::sync::mpsc::{self, Receiver, Sender, TryRecvError};

use bevy::tasks::AsyncComputeTaskPool;

/// The receiving end of some work. The window keeps drawing frames, and so polling, while a panel holds one.
pub(super) struct Job<T>(Option<Receiver<T>>);

impl<T> Default for Job<T> {
    fn default() -> Self {
        Self(None)
    }
}

impl<T: Send + 'static> Job<T> {
    /// Work that sends any number of results.
    pub(super) fn streaming(work: impl FnOnce(&Sender<T>) + Send + 'static) -> Self {
        let (sender, receiver) = mpsc::channel();
        AsyncComputeTaskPool::get().spawn(async move { work(&sender) }).detach();
        Self(Some(receiver))
    }

    /// Work with one result.
    pub(super) fn new(work: impl FnOnce() -> T + Send + 'static) -> Self {
        // Sending fails only if nobody wants the result any more.
        Self::streaming(|sender| drop(sender.send(work())))
    }

    pub(super) fn is_running(&self) -> bool {
        self.0.is_some()
    }

    /// What has arrived since the last call.
    pub(super) fn poll(&mut self) -> Vec<T> {
        let mut arrived = Vec::new();
        while let Some(receiver) = &self.0 {
            match receiver.try_recv() {
                Ok(result) => arrived.push(result),
                Err(TryRecvError::Empty) => break,
                Err(TryRecvError::Disconnected) => self.0 = None,
            }
        }
        arrived
    }
}
