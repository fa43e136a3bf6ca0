- mistake: Gives out the queue itself, as the interface
  check: 4. The view is not the queue
  csharp:
    - { find: public class ClinicQueue, replace: "public class ClinicQueue : IQueueView" }
    - { find: new QueueScreen(this), replace: this }
  typescript: { find: new QueueScreen(this), replace: this }
