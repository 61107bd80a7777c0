/** By product code: a backdrop's colour, and SVG shapes on a canvas of 300 by 400 whose floor is at 290. */
const DRAWINGS: Record<string, [string, string]> = {
  MUG: [
    '#e9e2d3',
    `<path d="M190 188h14a32 32 0 0 1 0 68h-14" fill="none" stroke="#566b47" stroke-width="15"/>
     <path d="M80 165h115v103a22 22 0 0 1-22 22h-71a22 22 0 0 1-22-22z" fill="#6b8259"/>
     <path d="M80 262h115v6a22 22 0 0 1-22 22h-71a22 22 0 0 1-22-22z" fill="#c9a97e"/>
     <path d="M120 145c-14-20 14-26 0-48m35 48c-14-20 14-26 0-48" fill="none" stroke="#fff" stroke-width="6"/>`,
  ],
  TEAPOT: [
    '#c5d1c8',
    `<path d="M103 185c-4-95 108-95 104 0" fill="none" stroke="#a9763f" stroke-width="9"/>
     <path d="M92 262c-32-8-30-52-54-72l16-7c20 12 24 32 44 32z" fill="#e6dfd0"/>
     <circle cx="155" cy="152" r="10" fill="#a9763f"/>
     <path d="M108 290a76 76 0 1 1 94 0z" fill="#f7f3ea"/>
     <path d="M108 290l-14-15h122l-14 15z" fill="#c9a97e"/>
     <path d="M106 178h98" stroke="#d9d0bd" stroke-width="4"/>`,
  ],
  BREAD_BOARD: [
    '#d5dce0',
    `<rect x="132" y="70" width="36" height="80" rx="18" fill="#d3a86e"/>
     <rect x="85" y="125" width="130" height="165" rx="20" fill="#d3a86e"/>
     <circle cx="150" cy="90" r="7" fill="#d5dce0"/>
     <path d="M110 145c10 40-8 80 2 125m36-115c-10 40 10 60 0 100m42-110c-12 50 8 70-2 125"
       fill="none" stroke="#bb8c50" stroke-width="3"/>`,
  ],
  APRON: [
    '#e6dac8',
    `<path d="M125 120c-8-70 58-70 50 0M88 185c-30 0-34 30-30 55m154-55c30 0 34 30 30 55"
       fill="none" stroke="#8a5a33" stroke-width="6"/>
     <path d="M117 112h66c0 40 10 62 32 68v110H85V180c22-6 32-28 32-68z" fill="#35505e"/>
     <path d="M162 190h10v30h-10z" fill="#eec04d"/>
     <path d="M112 212h76v48h-76z" fill="#486776"/>`,
  ],
  GLOVES: [
    '#cdd5c3',
    `<g id="glove"><path d="M76 200v-52m18 52v-70m18 70v-76m18 76v-62M80 228l-28-36" stroke="#c98d48" stroke-width="17"/>
       <path d="M67.5 185h71v75h-71z" fill="#c98d48"/>
       <rect x="80" y="195" width="48" height="42" rx="10" fill="#b27636"/>
       <path d="M67.5 255h71l4 35h-79z" fill="#6e4525"/></g>
     <use href="#glove" transform="matrix(-1 0 0 1 300 0)"/>`,
  ],
  NOTEBOOK: [
    '#ead9cf',
    `<rect x="92" y="114" width="126" height="172" rx="8" fill="#f7f3ea"/>
     <rect x="85" y="110" width="128" height="180" rx="8" fill="#a8503a"/>
     <path d="M85 110h16v180H85zm108 0h7v180h-7z" fill="#6f3122"/>
     <path d="M118 145h60v40h-60z" fill="#f7f3ea"/>
     <path d="M127 159h42m-42 13h28" stroke="#b9ad98" stroke-width="3"/>`,
  ],
  PENCIL: [
    '#d9dfe3',
    `<g transform="rotate(24 150 290) translate(-38 14)"><path d="M135 85h30v165h-30z" fill="#d9a227"/>
       <path d="M144 85h12v165h-12z" fill="#eec04d"/><path d="M135 250h30l-11 38h-8z" fill="#f0dcb8"/>
       <path d="M142.5 276h15l-3.5 14h-8z" fill="#333"/></g>`,
  ],
  HANDCART_PLANS: [
    '#e9e2d3',
    `<rect x="50" y="130" width="200" height="160" rx="4" fill="#2f5780"/>
     <g fill="none" stroke="#e8f0f7" stroke-width="3"><path d="M72 180h115v40H72zm115 28l42-22m-50 34v42M72 160h115"/>
       <circle cx="118" cy="234" r="28" fill="#2f5780"/><path d="M90 234h56m-28-28v56m-20-48l40 40m0-40l-40 40"/></g>`,
  ],
};

export const PNG = { name: 'png', extension: 'png', mediaType: 'image/png' } as const;

export async function drawDemoPicture(code: string): Promise<Buffer> {
  const { default: sharp } = await import('sharp');
  const [backdrop, shapes] = DRAWINGS[code];
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="900" height="1200" viewBox="0 0 300 400" stroke-linecap="round">
    <rect width="300" height="400" fill="${backdrop}"/><rect y="290" width="300" height="110" opacity=".07"/>${shapes}</svg>`;
  return sharp(Buffer.from(svg)).png().toBuffer();
}
