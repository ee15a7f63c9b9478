import { openOffice } from './office.ts';

/** An office in which Ben reports to Mia, Hana is HR and Cleo is a colleague with no manager. */
export async function openTeam(options = {}) {
  const office = await openOffice(options);
  const [mia, ben, cleo, hana] = [
    await office.hire('Mia'),
    await office.hire('Ben'),
    await office.hire('Cleo'),
    await office.hire('Hana', 'hr'),
  ];
  await office.ada('person edit Ben manager:Mia');
  return { ...office, mia, ben, cleo, hana };
}

export const annual = async (who, rest = '') => (await who(`leave balance ${rest} type:annual`)).records[0];
