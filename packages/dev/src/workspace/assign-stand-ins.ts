import { KINDS, type Resource } from '../project/resources.js';
import { isJobId, type StandIns } from '../project/stand-ins.js';

/** The kinds of which a workspace may have several. */
export type StandInKind = 'serving_endpoint' | 'genie_space' | 'job' | 'volume';

/** A model, Genie space, job or volume of the local workspace. */
export interface StandIn {
  readonly kind: StandInKind;
  /** Its name, id or path. */
  readonly value: string;
  /** The app asks for it, and neither lakeauth.yaml nor the seed describes it. */
  readonly isDefault: boolean;
  /** The app's variables that name it. */
  readonly variables: readonly string[];
}

interface Described {
  readonly value: string;
  /** What a resource must be named to get it. */
  readonly name: string;
}

const FIRST_DEFAULT_JOB = 1001;

/** Gives each resource that the app asks for a stand-in. `volumes` are the seed's, as `catalog.schema.name`. */
export function assignStandIns(
  resources: readonly Resource[],
  { models = [], genie = [], jobs = [] }: StandIns,
  volumes: readonly string[],
): StandIn[] {
  const described: Record<StandInKind, Described[]> = {
    serving_endpoint: models.filter(({ name }) => !name.endsWith('*')).map(({ name }) => ({ value: name, name })),
    genie_space: genie.map(({ id }) => ({ value: id, name: id })),
    job: jobs.map(({ id, name }) => ({ value: String(id), name: name ?? String(id) })),
    volume: volumes.map((name) => ({ value: volumePath(name), name: name.slice(name.lastIndexOf('.') + 1) })),
  };
  return (Object.keys(described) as StandInKind[]).flatMap((kind) =>
    assign(
      kind,
      resources.filter((resource) => resource.kind === kind),
      described[kind],
    ),
  );
}

function assign(kind: StandInKind, resources: readonly Resource[], described: readonly Described[]): StandIn[] {
  const wanted = resources.map((resource) => {
    const own = usableValue(kind, resource.value);
    const byValue = described.find(({ value }) => value === own);
    const byName = resource.fromShell ? undefined : described.find(({ name }) => name === resource.name);
    return { resource, value: (byValue ?? byName)?.value ?? own };
  });
  const spare = described.map(({ value }) => value).filter((value) => !wanted.some((one) => one.value === value));
  // Where the files leave the value to the deployment, the described stand-ins that are left go in their order.
  const given = wanted.map(({ resource, value }, index) => ({
    resource,
    value: value ?? spare.shift() ?? defaultValue(kind, resource.name, index),
  }));
  const values = [...new Set([...given, ...described].map(({ value }) => value))];
  const isMapped = resources.some(({ variables }) => variables.length > 0);
  return values.map((value, index) => ({
    kind,
    value,
    isDefault: !described.some((one) => one.value === value),
    variables: isMapped
      ? given.filter((one) => one.value === value).flatMap(({ resource }) => resource.variables)
      : [KINDS[kind].variable].slice(0, index === 0 ? 1 : 0),
  }));
}

/** A value that no resource of this kind could have counts as none. */
function usableValue(kind: StandInKind, value: string | undefined): string | undefined {
  if (value === undefined || /[<>]/.test(value)) return undefined;
  if (kind === 'job') return isJobId(value) ? value : undefined;
  if (kind === 'genie_space') return /^[\w-]+$/.test(value) ? value : undefined;
  if (kind === 'serving_endpoint') return /^[\w.-]+$/.test(value) ? value : undefined;
  return /^\/Volumes(\/[^/]+){3}/.exec(value)?.[0].replace(/(?<=\/Volumes\/).*/, (name) => name.toLowerCase());
}

function defaultValue(kind: StandInKind, name: string, index: number): string {
  if (kind === 'job') return String(FIRST_DEFAULT_JOB + index);
  const plain = name.toLowerCase().replace(/[^\w-]/g, '_');
  return kind === 'volume' ? volumePath(`main.default.${plain}`) : plain;
}

/** The path of the volume named `catalog.schema.name`. */
export function volumePath(fullName: string): string {
  return `/Volumes/${fullName.toLowerCase().replaceAll('.', '/')}`;
}
