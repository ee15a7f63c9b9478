import { anyWord, wholly } from '../../../files/columns/vocabulary.ts';

/** In a job title. */
export const JOB_WORDS = anyWord(`
  *manager* engineer ingenieur* ingenier* ingegner* engenheir* inżynier director* directeur direktor* dyrektor diretor* officer assist*
  asistent* analyst* analist* analityk developer *entwickler* développeu* desarrollador* desenvolvedor* programm* programador*
  programist* clerk head lead senior junior intern supervisor* coordinat* coordinador* coordenador* specialist* especialista
  specjalist* consultant* consultor* *berater* technici* tehnici* técnic* techniker* accountant contador* comptable buchhalter* designer
  operator operador* operari* representative executive administrator secretar* sekret* gerente jefe chef *leiter* kierownik auxiliar
  vendedor* nurse teacher driver cashier receptionist ceo cto cfo менеджер инженер директор бухгалтер специалист 经理 工程师 主任 部長 課長 대리 과장`);

/** As all of a department's name. */
export const DEPARTMENT_WORDS = wholly(`
  it ti hr rh rrhh human_resources recursos_humanos ressources_humaines sales marketing financ* finanz* finans* accounting engineering
  operations operaciones legal support logisti* logístic* produ* administra* verwaltung vertrieb einkauf buchhaltung personal ventas
  vendas vendite ventes comercial commercial compras contabilidad* comptabilité informati* sistemas r_d research customer_service`);

/** As all of a cell. Not `Prof`, which is also a job. */
export const FORMS_OF_ADDRESS = wholly(
  'mr mrs ms mx miss dr herr frau mme mlle monsieur madame sra srta señor señora sig sig_ra dott dhr mevr pan pani',
);

/** Words of a staff list that are neither. */
export const OTHER_WORDS = anyWord(`
  male female man woman männlich weiblich masculin* femenin* feminin* homme femme laki perempuan erkek kadın muž žena муж* жен* 男 女
  full_time part_time yes no true false single married`);
