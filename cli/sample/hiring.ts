/** Everyone here is made up. */
export const sampleHiring = [
  'company add n:Noodle House e:jobs@noodles.example p:+351 210 000 401 a:5 Market Street, Lisbon',
  'job add title:Cook company:Noodle House location:Lisbon salary:2400 experience:2 skill:wok skill:pastry',
  'job add title:Bookkeeper location:Lisbon salary:2900 education:diploma skill:payroll skill:Excel description:Keep our books and run the monthly payroll.',
  'candidate add n:Kofi Mensah e:kofi@example.net job:Cook s:2200 experience:4 skill:wok skill:pastry t:spring t:referral',
  'candidate add n:Lena Voss e:lena@example.net job:Bookkeeper s:2800 education:bachelor skill:payroll skill:Excel t:spring t:referral',
  'candidate add n:Tariq Aziz e:tariq@example.net job:Line cook s:2600 experience:1 skill:wok t:spring t:website',
  'candidate add n:Greta Holm job:Waiter',
  'candidate ban Greta',
  'shortlist add job:Bookkeeper candidate:Lena',
  'interview add candidate:Lena job:Bookkeeper when:in 2 days at 11:00 location:Room 2 with:Femi',
  'report save tag:spring',
];
