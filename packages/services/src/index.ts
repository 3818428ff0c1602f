export { Genie, type GenieOptions } from './genie/genie.js';
export type {
  GenieAnswer,
  GenieConversation,
  GenieFeedbackOptions,
  GenieMessage,
  GenieMessageIds,
  GenieRating,
  GenieSpace,
} from './genie/types.js';
export { Job, type JobOptions } from './job/job.js';
export type { JobRun, JobRuns, RunStatus, TaskOutput } from './job/types.js';
export { type ModelClientOptions, Serving, type ServingOptions } from './serving/serving.js';
export { textOf } from './serving/text.js';
export type { CallOptions } from './shared/service-call.js';
export type { ListOptions, UploadBody, VolumeEntry, VolumeFiles } from './volume/types.js';
export { Volume, type VolumeOptions } from './volume/volume.js';
