import type { JsonText } from '../../app/support/json.ts';
import type { Content, Procedure } from './procedure.ts';
import { authoringProcedures } from './procedures/authoring.ts';
import { changeProcedures } from './procedures/changes.ts';
import { homeProcedures } from './procedures/home.ts';
import { mapProcedures } from './procedures/maps.ts';
import { mediaProcedures } from './procedures/media.ts';
import { modProcedures } from './procedures/mod.ts';
import { playtestProcedures } from './procedures/playtest.ts';
import { simulationProcedures } from './procedures/simulation.ts';
import { textProcedures } from './procedures/text.ts';

/** The whole API: each is `POST /api/<name>`, with JSON. The renderer's types follow from this. */
export const PROCEDURES = {
  ...homeProcedures,
  ...modProcedures,
  ...textProcedures,
  ...mediaProcedures,
  ...mapProcedures,
  ...changeProcedures,
  ...authoringProcedures,
  ...playtestProcedures,
  ...simulationProcedures,
};

/** These change nothing, and may also be asked with GET, as an `<img>` does. */
export const IMAGE_PROCEDURES = ['thumbnail', 'atlasImage'] as const;

export type ProcedureName = keyof typeof PROCEDURES;
export type ImageProcedureName = (typeof IMAGE_PROCEDURES)[number];

type Parts<Name extends ProcedureName> =
  (typeof PROCEDURES)[Name] extends Procedure<infer Input, infer Output> ? [Input, Output] : never;

type Received<Output> = Output extends Content ? Blob : Output extends JsonText<infer Value> ? Value : Output;

export type InputOf<Name extends ProcedureName> = Parts<Name>[0];
export type OutputOf<Name extends ProcedureName> = Received<Parts<Name>[1]>;
