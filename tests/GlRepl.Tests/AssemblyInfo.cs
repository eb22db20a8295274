// A process has one current session, as a script's globals are static.
[assembly: CollectionBehavior(DisableTestParallelization = true)]
