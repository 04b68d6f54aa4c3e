import { limited as editDistanceUpTo } from 'talisman/metrics/damerau-levenshtein.js';

/** Common restriction enzymes. Those on one line cut the same site at the same place. */
const ENZYMES_BY_CUT = `
  AluI AluBI | HaeIII BsuRI BshFI BsnI PhoI | HaeII BstH2I | HinfI | HhaI CfoI AspLEI | HinP1I Hin6I
  MspI HpaII HapII BsiSI | TaqI | RsaI AfaI | Csp6I CviQI | MboI Sau3AI DpnII NdeII Bsp143I BfuCI
  DpnI | HpyCH4IV MaeII | HpyCH4V | HpyCH4III TaaI | TaiI | BstUI Bsh1236I AccII ThaI MvnI
  DdeI HpyF3I | MseI Tru1I Tru9I | BfaI FspBI MaeI XspI | NlaIII Hin1II | Sau96I Cfr13I
  Tsp509I MluCI TasI | Hpy188I | Hpy188III | MnlI | MboII | MaeIII | AciI SsiI | ScrFI | BstNI MvaI
  NciI | BslI | Fnu4HI | MwoI | BbvI | AvaII Eco47I | AvaI | EcoRI | EcoRV Eco32I | HindIII | BamHI
  HincII HindII | PstI | XbaI | XhoI | DraI | SspI | NdeI | NcoI | KpnI | SacI | SalI | SmaI | BglII
  HpaI | ApoI | AseI VspI | NspI | PvuII | StyI | BsrI | BsmAI Alw26I | BstXI | TseI | NlaIV`;

const CUT_OF = new Map(
  ENZYMES_BY_CUT.split(/[|\n]/).flatMap((group, cut) =>
    (group.match(/\S+/g) ?? []).map((name) => [name, cut] as const),
  ),
);

/** The enzymes that are known by name. */
export const KNOWN_ENZYMES: readonly string[] = [...CUT_OF.keys()];

/** Common primers, so that two whose names are alike are not taken for a misspelling. */
export const KNOWN_PRIMERS: readonly string[] = `
  ITS1 ITS1F ITS2 ITS3 ITS4 ITS4A ITS4B ITS5 ITS6 ITS7 fITS7 gITS7 ITS86F NSI1 NLB4 NSA3 NLC2 NS1 NS2
  NS3 NS4 NS5 NS6 NS7 NS8 NS31 AM1 AML1 AML2 LR0R LR1 LR3 LR5 LR6 LR7 LR21 LR22 FLR2 FLR3 FLR4
  8F 27F 63F 338F 341F 515F 799F 519R 534R 806R 907R 926R 1087R 1387R 1392R 1492R 1525R 21F 109F 915R 958R`.match(
  /\S+/g,
)!;

/** Whether two enzymes are known to give the same fragments. */
export function cutAlike(a: string, b: string): boolean {
  return CUT_OF.has(a) && CUT_OF.get(a) === CUT_OF.get(b);
}

/** A name without its case, spacing and punctuation. */
export function looseName(name: string): string {
  // Compiling the pattern for all letters takes longer than most files need for their names.
  if (/^[a-z\d]*$/i.test(name)) return name.toLowerCase();
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** Whether two names are the same but for case, spacing, punctuation and one slip of the hand. */
export function nearlySame(one: string, other: string): boolean {
  const [a, b] = [looseName(one), looseName(other)];
  // A swap of neighbours is one step in this distance.
  return a === b || (Math.min(a.length, b.length) >= 3 && editDistanceUpTo(1, a, b) === 1);
}
