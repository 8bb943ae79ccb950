//! Configuration, scheduling and caching for minires builds.
