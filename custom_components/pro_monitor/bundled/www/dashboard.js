var T5=Object.defineProperty;var F5=Object.getOwnPropertyDescriptor;var p=(V,C,H)=>()=>{if(H)throw H[0];try{return V&&(C=V(V=0)),C}catch(L){throw H=[L],L}};var Z=(V,C,H,L)=>{for(var M=L>1?void 0:L?F5(C,H):C,r=V.length-1,e;r>=0;r--)(e=V[r])&&(M=(L?e(C,H,M):e(M))||M);return L&&M&&T5(C,H,M),M};async function e2(V,C,H,L=!1){let[M,r]=C.split(".");return(await V.callWS({type:"call_service",domain:M,service:r,service_data:H,return_response:L})).response}var u,E=p(()=>{"use strict";u="pro_monitor"});async function D5(V,C){let H=await Promise.all(["common","entity","exceptions"].map(L=>V.callWS({type:"frontend/get_translations",language:C,category:L,integration:[u]})));return new H1(Object.fromEntries(H.flatMap(L=>Object.entries(L.resources))))}function V1(V){let{language:C}=V,H=$1.get(C);return H||(H=D5(V,C),$1.set(C,H),H.then(L=>t2.set(C,L),()=>$1.delete(C))),H}function i2(V){return t2.get(V.language)}async function Z1(){for(;;){let V=document.querySelector("home-assistant")?.hass;if(V?.connection)return V1(V);await new Promise(C=>setTimeout(C,R5))}}var H1,R5,$1,t2,L1=p(()=>{"use strict";E();H1=class{constructor(C={}){this.resources=C}get(C,H={}){return this.fill(`common.${C}`,H)}entity(C,H){return this.fill(`entity.${C}.${H}.name`,{})}failure(C){let H=C,L=H.translation_domain===u,M=`exceptions.${H.translation_key}.message`;return L&&this.fill(M,H.translation_placeholders??{})||(H.message??"")}fill(C,H){return(this.resources[`component.${u}.${C}`]??"").replace(/\{(\w+)\}/g,(M,r)=>String(H[r]??""))}},R5=200,$1=new Map,t2=new Map});var A2,S1,o2,a2,d2,p2,m2,v2,x2,n2,l2,Z2,S2,I1,u2,s2,c2,O2,h2,G=p(()=>{A2="M6,6.9L3.87,4.78L5.28,3.37L7.4,5.5L6,6.9M13,1V4H11V1H13M20.13,4.78L18,6.9L16.6,5.5L18.72,3.37L20.13,4.78M4.5,10.5V12.5H1.5V10.5H4.5M19.5,10.5H22.5V12.5H19.5V10.5M6,20H18A2,2 0 0,1 20,22H4A2,2 0 0,1 6,20M12,5A6,6 0 0,1 18,11V19H6V11A6,6 0 0,1 12,5Z",S1="M11,15H13V17H11V15M11,7H13V13H11V7M12,2C6.47,2 2,6.5 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12A10,10 0 0,0 12,2M12,20A8,8 0 0,1 4,12A8,8 0 0,1 12,4A8,8 0 0,1 20,12A8,8 0 0,1 12,20Z",o2="M12 2C6.5 2 2 6.5 2 12S6.5 22 12 22 22 17.5 22 12 17.5 2 12 2M12 20C7.59 20 4 16.41 4 12S7.59 4 12 4 20 7.59 20 12 16.41 20 12 20M16.59 7.58L10 14.17L7.41 11.59L6 13L10 17L18 9L16.59 7.58Z",a2="M7.41,8.58L12,13.17L16.59,8.58L18,10L12,16L6,10L7.41,8.58Z",d2="M15.41,16.58L10.83,12L15.41,7.41L14,6L8,12L14,18L15.41,16.58Z",p2="M8.59,16.58L13.17,12L8.59,7.41L10,6L16,12L10,18L8.59,16.58Z",m2="M7.41,15.41L12,10.83L16.59,15.41L18,14L12,8L6,14L7.41,15.41Z",v2="M19,6.41L17.59,5L12,10.59L6.41,5L5,6.41L10.59,12L5,17.59L6.41,19L12,13.41L17.59,19L19,17.59L13.41,12L19,6.41Z",x2="M19,13H5V11H19V13Z",n2="M21,16H3V4H21M21,2H3C1.89,2 1,2.89 1,4V16A2,2 0 0,0 3,18H10V20H8V22H16V20H14V18H21A2,2 0 0,0 23,16V4C23,2.89 22.1,2 21,2Z",l2="M22,17V7H6V17H22M22,5A2,2 0 0,1 24,7V17C24,18.11 23.1,19 22,19H16V21H18V23H10V21H12V19H6C4.89,19 4,18.11 4,17V7A2,2 0 0,1 6,5H22M2,3V15H0V3A2,2 0 0,1 2,1H20V3H2Z",Z2="M14,18V20H16V22H8V20H10V18H3A2,2 0 0,1 1,16V4L0,3L1.41,1.58L22.16,22.34L20.75,23.75L15,18H14M3,16H13L3,6V16M21,2A2,2 0 0,1 23,4V16A2,2 0 0,1 21,18H20.66L18.66,16H21V4H6.66L4.66,2H21Z",S2="M19,13H13V19H11V13H5V11H11V5H13V11H19V13Z",I1="M16.56,5.44L15.11,6.89C16.84,7.94 18,9.83 18,12A6,6 0 0,1 12,18A6,6 0 0,1 6,12C6,9.83 7.16,7.94 8.88,6.88L7.44,5.44C5.36,6.88 4,9.28 4,12A8,8 0 0,0 12,20A8,8 0 0,0 20,12C20,9.28 18.64,6.88 16.56,5.44M13,3H11V13H13",u2="M13,3H11V13H13V3M17.83,5.17L16.41,6.59C18.05,7.91 19,9.9 19,12A7,7 0 0,1 12,19C8.14,19 5,15.88 5,12C5,9.91 5.95,7.91 7.58,6.58L6.17,5.17C2.38,8.39 1.92,14.07 5.14,17.86C8.36,21.64 14.04,22.1 17.83,18.88C19.85,17.17 21,14.65 21,12C21,9.37 19.84,6.87 17.83,5.17Z",s2="M12,0C8.96,0 6.21,1.23 4.22,3.22L5.63,4.63C7.26,3 9.5,2 12,2C14.5,2 16.74,3 18.36,4.64L19.77,3.23C17.79,1.23 15.04,0 12,0M7.05,6.05L8.46,7.46C9.37,6.56 10.62,6 12,6C13.38,6 14.63,6.56 15.54,7.46L16.95,6.05C15.68,4.78 13.93,4 12,4C10.07,4 8.32,4.78 7.05,6.05M12,15A2,2 0 0,1 10,13A2,2 0 0,1 12,11A2,2 0 0,1 14,13A2,2 0 0,1 12,15M15,9H9A1,1 0 0,0 8,10V22A1,1 0 0,0 9,23H15A1,1 0 0,0 16,22V10A1,1 0 0,0 15,9Z",c2="M23,12H17V10L20.39,6H17V4H23V6L19.62,10H23V12M15,16H9V14L12.39,10H9V8H15V10L11.62,14H15V16M7,20H1V18L4.39,14H1V12H7V14L3.62,18H7V20Z",O2="M8 13C6.14 13 4.59 14.28 4.14 16H2V18H4.14C4.59 19.72 6.14 21 8 21S11.41 19.72 11.86 18H22V16H11.86C11.41 14.28 9.86 13 8 13M8 19C6.9 19 6 18.1 6 17C6 15.9 6.9 15 8 15S10 15.9 10 17C10 18.1 9.1 19 8 19M19.86 6C19.41 4.28 17.86 3 16 3S12.59 4.28 12.14 6H2V8H12.14C12.59 9.72 14.14 11 16 11S19.41 9.72 19.86 8H22V6H19.86M16 9C14.9 9 14 8.1 14 7C14 5.9 14.9 5 16 5S18 5.9 18 7C18 8.1 17.1 9 16 9Z",h2="M12,4L9.91,6.09L12,8.18M4.27,3L3,4.27L7.73,9H3V15H7L12,20V13.27L16.25,17.53C15.58,18.04 14.83,18.46 14,18.7V20.77C15.38,20.45 16.63,19.82 17.68,18.96L19.73,21L21,19.73L12,10.73M19,12C19,12.94 18.8,13.82 18.46,14.64L19.97,16.15C20.62,14.91 21,13.5 21,12C21,7.72 18,4.14 14,3.23V5.29C16.89,6.15 19,8.83 19,12M16.5,12C16.5,10.23 15.5,8.71 14,7.97V10.18L16.45,12.63C16.5,12.43 16.5,12.21 16.5,12Z"});var u1,s1,U1,g2,M1,f2,z,k2,Q1,G1=p(()=>{u1=globalThis,s1=u1.ShadowRoot&&(u1.ShadyCSS===void 0||u1.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,U1=Symbol(),g2=new WeakMap,M1=class{constructor(C,H,L){if(this._$cssResult$=!0,L!==U1)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=C,this.t=H}get styleSheet(){let C=this.o,H=this.t;if(s1&&C===void 0){let L=H!==void 0&&H.length===1;L&&(C=g2.get(H)),C===void 0&&((this.o=C=new CSSStyleSheet).replaceSync(this.cssText),L&&g2.set(H,C))}return C}toString(){return this.cssText}},f2=V=>new M1(typeof V=="string"?V:V+"",void 0,U1),z=(V,...C)=>{let H=V.length===1?V[0]:C.reduce((L,M,r)=>L+(e=>{if(e._$cssResult$===!0)return e.cssText;if(typeof e=="number")return e;throw Error("Value passed to 'css' function must be a 'css' function result: "+e+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(M)+V[r+1],V[0]);return new M1(H,V,U1)},k2=(V,C)=>{if(s1)V.adoptedStyleSheets=C.map(H=>H instanceof CSSStyleSheet?H:H.styleSheet);else for(let H of C){let L=document.createElement("style"),M=u1.litNonce;M!==void 0&&L.setAttribute("nonce",M),L.textContent=H.cssText,V.appendChild(L)}},Q1=s1?V=>V:V=>V instanceof CSSStyleSheet?(C=>{let H="";for(let L of C.cssRules)H+=L.cssText;return f2(H)})(V):V});var E5,W5,N5,_5,$5,I5,c1,B2,U5,Q5,r1,e1,O1,P2,O,t1=p(()=>{G1();G1();({is:E5,defineProperty:W5,getOwnPropertyDescriptor:N5,getOwnPropertyNames:_5,getOwnPropertySymbols:$5,getPrototypeOf:I5}=Object),c1=globalThis,B2=c1.trustedTypes,U5=B2?B2.emptyScript:"",Q5=c1.reactiveElementPolyfillSupport,r1=(V,C)=>V,e1={toAttribute(V,C){switch(C){case Boolean:V=V?U5:null;break;case Object:case Array:V=V==null?V:JSON.stringify(V)}return V},fromAttribute(V,C){let H=V;switch(C){case Boolean:H=V!==null;break;case Number:H=V===null?null:Number(V);break;case Object:case Array:try{H=JSON.parse(V)}catch{H=null}}return H}},O1=(V,C)=>!E5(V,C),P2={attribute:!0,type:String,converter:e1,reflect:!1,useDefault:!1,hasChanged:O1};Symbol.metadata??=Symbol("metadata"),c1.litPropertyMetadata??=new WeakMap;O=class extends HTMLElement{static addInitializer(C){this._$Ei(),(this.l??=[]).push(C)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(C,H=P2){if(H.state&&(H.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(C)&&((H=Object.create(H)).wrapped=!0),this.elementProperties.set(C,H),!H.noAccessor){let L=Symbol(),M=this.getPropertyDescriptor(C,L,H);M!==void 0&&W5(this.prototype,C,M)}}static getPropertyDescriptor(C,H,L){let{get:M,set:r}=N5(this.prototype,C)??{get(){return this[H]},set(e){this[H]=e}};return{get:M,set(e){let i=M?.call(this);r?.call(this,e),this.requestUpdate(C,i,L)},configurable:!0,enumerable:!0}}static getPropertyOptions(C){return this.elementProperties.get(C)??P2}static _$Ei(){if(this.hasOwnProperty(r1("elementProperties")))return;let C=I5(this);C.finalize(),C.l!==void 0&&(this.l=[...C.l]),this.elementProperties=new Map(C.elementProperties)}static finalize(){if(this.hasOwnProperty(r1("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(r1("properties"))){let H=this.properties,L=[..._5(H),...$5(H)];for(let M of L)this.createProperty(M,H[M])}let C=this[Symbol.metadata];if(C!==null){let H=litPropertyMetadata.get(C);if(H!==void 0)for(let[L,M]of H)this.elementProperties.set(L,M)}this._$Eh=new Map;for(let[H,L]of this.elementProperties){let M=this._$Eu(H,L);M!==void 0&&this._$Eh.set(M,H)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(C){let H=[];if(Array.isArray(C)){let L=new Set(C.flat(1/0).reverse());for(let M of L)H.unshift(Q1(M))}else C!==void 0&&H.push(Q1(C));return H}static _$Eu(C,H){let L=H.attribute;return L===!1?void 0:typeof L=="string"?L:typeof C=="string"?C.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(C=>this.enableUpdating=C),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(C=>C(this))}addController(C){(this._$EO??=new Set).add(C),this.renderRoot!==void 0&&this.isConnected&&C.hostConnected?.()}removeController(C){this._$EO?.delete(C)}_$E_(){let C=new Map,H=this.constructor.elementProperties;for(let L of H.keys())this.hasOwnProperty(L)&&(C.set(L,this[L]),delete this[L]);C.size>0&&(this._$Ep=C)}createRenderRoot(){let C=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return k2(C,this.constructor.elementStyles),C}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(C=>C.hostConnected?.())}enableUpdating(C){}disconnectedCallback(){this._$EO?.forEach(C=>C.hostDisconnected?.())}attributeChangedCallback(C,H,L){this._$AK(C,L)}_$ET(C,H){let L=this.constructor.elementProperties.get(C),M=this.constructor._$Eu(C,L);if(M!==void 0&&L.reflect===!0){let r=(L.converter?.toAttribute!==void 0?L.converter:e1).toAttribute(H,L.type);this._$Em=C,r==null?this.removeAttribute(M):this.setAttribute(M,r),this._$Em=null}}_$AK(C,H){let L=this.constructor,M=L._$Eh.get(C);if(M!==void 0&&this._$Em!==M){let r=L.getPropertyOptions(M),e=typeof r.converter=="function"?{fromAttribute:r.converter}:r.converter?.fromAttribute!==void 0?r.converter:e1;this._$Em=M;let i=e.fromAttribute(H,r.type);this[M]=i??this._$Ej?.get(M)??i,this._$Em=null}}requestUpdate(C,H,L,M=!1,r){if(C!==void 0){let e=this.constructor;if(M===!1&&(r=this[C]),L??=e.getPropertyOptions(C),!((L.hasChanged??O1)(r,H)||L.useDefault&&L.reflect&&r===this._$Ej?.get(C)&&!this.hasAttribute(e._$Eu(C,L))))return;this.C(C,H,L)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(C,H,{useDefault:L,reflect:M,wrapped:r},e){L&&!(this._$Ej??=new Map).has(C)&&(this._$Ej.set(C,e??H??this[C]),r!==!0||e!==void 0)||(this._$AL.has(C)||(this.hasUpdated||L||(H=void 0),this._$AL.set(C,H)),M===!0&&this._$Em!==C&&(this._$Eq??=new Set).add(C))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(H){Promise.reject(H)}let C=this.scheduleUpdate();return C!=null&&await C,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[M,r]of this._$Ep)this[M]=r;this._$Ep=void 0}let L=this.constructor.elementProperties;if(L.size>0)for(let[M,r]of L){let{wrapped:e}=r,i=this[M];e!==!0||this._$AL.has(M)||i===void 0||this.C(M,void 0,r,i)}}let C=!1,H=this._$AL;try{C=this.shouldUpdate(H),C?(this.willUpdate(H),this._$EO?.forEach(L=>L.hostUpdate?.()),this.update(H)):this._$EM()}catch(L){throw C=!1,this._$EM(),L}C&&this._$AE(H)}willUpdate(C){}_$AE(C){this._$EO?.forEach(H=>H.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(C)),this.updated(C)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(C){return!0}update(C){this._$Eq&&=this._$Eq.forEach(H=>this._$ET(H,this[H])),this._$EM()}updated(C){}firstUpdated(C){}};O.elementStyles=[],O.shadowRootOptions={mode:"open"},O[r1("elementProperties")]=new Map,O[r1("finalized")]=new Map,Q5?.({ReactiveElement:O}),(c1.reactiveElementVersions??=[]).push("2.1.2")});function N2(V,C){if(!X1(V)||!V.hasOwnProperty("raw"))throw Error("invalid template strings array");return b2!==void 0?b2.createHTML(C):C}function $(V,C,H=V,L){if(C===l)return C;let M=L!==void 0?H._$Co?.[L]:H._$Cl,r=o1(C)?void 0:C._$litDirective$;return M?.constructor!==r&&(M?._$AO?.(!1),r===void 0?M=void 0:(M=new r(V),M._$AT(V,H,L)),L!==void 0?(H._$Co??=[])[L]=M:H._$Cl=M),M!==void 0&&(C=$(V,M._$AS(V,C.values),M,L)),C}var K1,y2,h1,b2,q1,h,j1,G5,_,A1,o1,X1,E2,z1,i1,w2,T2,W,F2,R2,W2,Y1,x,Z3,S3,l,d,D2,N,_2,a1,g1,K,I,f1,k1,B1,P1,$2,z5,I2,f=p(()=>{K1=globalThis,y2=V=>V,h1=K1.trustedTypes,b2=h1?h1.createPolicy("lit-html",{createHTML:V=>V}):void 0,q1="$lit$",h=`lit$${Math.random().toFixed(9).slice(2)}$`,j1="?"+h,G5=`<${j1}>`,_=document,A1=()=>_.createComment(""),o1=V=>V===null||typeof V!="object"&&typeof V!="function",X1=Array.isArray,E2=V=>X1(V)||typeof V?.[Symbol.iterator]=="function",z1=`[ 	
\f\r]`,i1=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,w2=/-->/g,T2=/>/g,W=RegExp(`>|${z1}(?:([^\\s"'>=/]+)(${z1}*=${z1}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),F2=/'/g,R2=/"/g,W2=/^(?:script|style|textarea|title)$/i,Y1=V=>(C,...H)=>({_$litType$:V,strings:C,values:H}),x=Y1(1),Z3=Y1(2),S3=Y1(3),l=Symbol.for("lit-noChange"),d=Symbol.for("lit-nothing"),D2=new WeakMap,N=_.createTreeWalker(_,129);_2=(V,C)=>{let H=V.length-1,L=[],M,r=C===2?"<svg>":C===3?"<math>":"",e=i1;for(let i=0;i<H;i++){let t=V[i],o,a,A=-1,m=0;for(;m<t.length&&(e.lastIndex=m,a=e.exec(t),a!==null);)m=e.lastIndex,e===i1?a[1]==="!--"?e=w2:a[1]!==void 0?e=T2:a[2]!==void 0?(W2.test(a[2])&&(M=RegExp("</"+a[2],"g")),e=W):a[3]!==void 0&&(e=W):e===W?a[0]===">"?(e=M??i1,A=-1):a[1]===void 0?A=-2:(A=e.lastIndex-a[2].length,o=a[1],e=a[3]===void 0?W:a[3]==='"'?R2:F2):e===R2||e===F2?e=W:e===w2||e===T2?e=i1:(e=W,M=void 0);let v=e===W&&V[i+1].startsWith("/>")?" ":"";r+=e===i1?t+G5:A>=0?(L.push(o),t.slice(0,A)+q1+t.slice(A)+h+v):t+h+(A===-2?i:v)}return[N2(V,r+(V[H]||"<?>")+(C===2?"</svg>":C===3?"</math>":"")),L]},a1=class V{constructor({strings:C,_$litType$:H},L){let M;this.parts=[];let r=0,e=0,i=C.length-1,t=this.parts,[o,a]=_2(C,H);if(this.el=V.createElement(o,L),N.currentNode=this.el.content,H===2||H===3){let A=this.el.content.firstChild;A.replaceWith(...A.childNodes)}for(;(M=N.nextNode())!==null&&t.length<i;){if(M.nodeType===1){if(M.hasAttributes())for(let A of M.getAttributeNames())if(A.endsWith(q1)){let m=a[e++],v=M.getAttribute(A).split(h),n=/([.?@])?(.*)/.exec(m);t.push({type:1,index:r,name:n[2],strings:v,ctor:n[1]==="."?f1:n[1]==="?"?k1:n[1]==="@"?B1:I}),M.removeAttribute(A)}else A.startsWith(h)&&(t.push({type:6,index:r}),M.removeAttribute(A));if(W2.test(M.tagName)){let A=M.textContent.split(h),m=A.length-1;if(m>0){M.textContent=h1?h1.emptyScript:"";for(let v=0;v<m;v++)M.append(A[v],A1()),N.nextNode(),t.push({type:2,index:++r});M.append(A[m],A1())}}}else if(M.nodeType===8)if(M.data===j1)t.push({type:2,index:r});else{let A=-1;for(;(A=M.data.indexOf(h,A+1))!==-1;)t.push({type:7,index:r}),A+=h.length-1}r++}}static createElement(C,H){let L=_.createElement("template");return L.innerHTML=C,L}};g1=class{constructor(C,H){this._$AV=[],this._$AN=void 0,this._$AD=C,this._$AM=H}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(C){let{el:{content:H},parts:L}=this._$AD,M=(C?.creationScope??_).importNode(H,!0);N.currentNode=M;let r=N.nextNode(),e=0,i=0,t=L[0];for(;t!==void 0;){if(e===t.index){let o;t.type===2?o=new K(r,r.nextSibling,this,C):t.type===1?o=new t.ctor(r,t.name,t.strings,this,C):t.type===6&&(o=new P1(r,this,C)),this._$AV.push(o),t=L[++i]}e!==t?.index&&(r=N.nextNode(),e++)}return N.currentNode=_,M}p(C){let H=0;for(let L of this._$AV)L!==void 0&&(L.strings!==void 0?(L._$AI(C,L,H),H+=L.strings.length-2):L._$AI(C[H])),H++}},K=class V{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(C,H,L,M){this.type=2,this._$AH=d,this._$AN=void 0,this._$AA=C,this._$AB=H,this._$AM=L,this.options=M,this._$Cv=M?.isConnected??!0}get parentNode(){let C=this._$AA.parentNode,H=this._$AM;return H!==void 0&&C?.nodeType===11&&(C=H.parentNode),C}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(C,H=this){C=$(this,C,H),o1(C)?C===d||C==null||C===""?(this._$AH!==d&&this._$AR(),this._$AH=d):C!==this._$AH&&C!==l&&this._(C):C._$litType$!==void 0?this.$(C):C.nodeType!==void 0?this.T(C):E2(C)?this.k(C):this._(C)}O(C){return this._$AA.parentNode.insertBefore(C,this._$AB)}T(C){this._$AH!==C&&(this._$AR(),this._$AH=this.O(C))}_(C){this._$AH!==d&&o1(this._$AH)?this._$AA.nextSibling.data=C:this.T(_.createTextNode(C)),this._$AH=C}$(C){let{values:H,_$litType$:L}=C,M=typeof L=="number"?this._$AC(C):(L.el===void 0&&(L.el=a1.createElement(N2(L.h,L.h[0]),this.options)),L);if(this._$AH?._$AD===M)this._$AH.p(H);else{let r=new g1(M,this),e=r.u(this.options);r.p(H),this.T(e),this._$AH=r}}_$AC(C){let H=D2.get(C.strings);return H===void 0&&D2.set(C.strings,H=new a1(C)),H}k(C){X1(this._$AH)||(this._$AH=[],this._$AR());let H=this._$AH,L,M=0;for(let r of C)M===H.length?H.push(L=new V(this.O(A1()),this.O(A1()),this,this.options)):L=H[M],L._$AI(r),M++;M<H.length&&(this._$AR(L&&L._$AB.nextSibling,M),H.length=M)}_$AR(C=this._$AA.nextSibling,H){for(this._$AP?.(!1,!0,H);C!==this._$AB;){let L=y2(C).nextSibling;y2(C).remove(),C=L}}setConnected(C){this._$AM===void 0&&(this._$Cv=C,this._$AP?.(C))}},I=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(C,H,L,M,r){this.type=1,this._$AH=d,this._$AN=void 0,this.element=C,this.name=H,this._$AM=M,this.options=r,L.length>2||L[0]!==""||L[1]!==""?(this._$AH=Array(L.length-1).fill(new String),this.strings=L):this._$AH=d}_$AI(C,H=this,L,M){let r=this.strings,e=!1;if(r===void 0)C=$(this,C,H,0),e=!o1(C)||C!==this._$AH&&C!==l,e&&(this._$AH=C);else{let i=C,t,o;for(C=r[0],t=0;t<r.length-1;t++)o=$(this,i[L+t],H,t),o===l&&(o=this._$AH[t]),e||=!o1(o)||o!==this._$AH[t],o===d?C=d:C!==d&&(C+=(o??"")+r[t+1]),this._$AH[t]=o}e&&!M&&this.j(C)}j(C){C===d?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,C??"")}},f1=class extends I{constructor(){super(...arguments),this.type=3}j(C){this.element[this.name]=C===d?void 0:C}},k1=class extends I{constructor(){super(...arguments),this.type=4}j(C){this.element.toggleAttribute(this.name,!!C&&C!==d)}},B1=class extends I{constructor(C,H,L,M,r){super(C,H,L,M,r),this.type=5}_$AI(C,H=this){if((C=$(this,C,H,0)??d)===l)return;let L=this._$AH,M=C===d&&L!==d||C.capture!==L.capture||C.once!==L.once||C.passive!==L.passive,r=C!==d&&(L===d||M);M&&this.element.removeEventListener(this.name,this,L),r&&this.element.addEventListener(this.name,this,C),this._$AH=C}handleEvent(C){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,C):this._$AH.handleEvent(C)}},P1=class{constructor(C,H,L){this.element=C,this.type=6,this._$AN=void 0,this._$AM=H,this.options=L}get _$AU(){return this._$AM._$AU}_$AI(C){$(this,C)}},$2={M:q1,P:h,A:j1,C:1,L:_2,R:g1,D:E2,V:$,I:K,H:I,N:k1,U:B1,B:f1,F:P1},z5=K1.litHtmlPolyfillSupport;z5?.(a1,K),(K1.litHtmlVersions??=[]).push("3.3.3");I2=(V,C,H)=>{let L=H?.renderBefore??C,M=L._$litPart$;if(M===void 0){let r=H?.renderBefore??null;L._$litPart$=M=new K(C.insertBefore(A1(),r),r,void 0,H??{})}return M._$AI(V),M}});var J1,k,K5,U2=p(()=>{t1();t1();f();f();J1=globalThis,k=class extends O{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let C=super.createRenderRoot();return this.renderOptions.renderBefore??=C.firstChild,C}update(C){let H=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(C),this._$Do=I2(H,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return l}};k._$litElement$=!0,k.finalized=!0,J1.litElementHydrateSupport?.({LitElement:k});K5=J1.litElementPolyfillSupport;K5?.({LitElement:k});(J1.litElementVersions??=[]).push("4.2.2")});var Q2=p(()=>{});var B=p(()=>{t1();f();U2();Q2()});var P,G2=p(()=>{P=V=>(C,H)=>{H!==void 0?H.addInitializer(()=>{customElements.define(V,C)}):customElements.define(V,C)}});function y1(V){return(C,H)=>typeof H=="object"?j5(V,C,H):((L,M,r)=>{let e=M.hasOwnProperty(r);return M.constructor.createProperty(r,L),e?Object.getOwnPropertyDescriptor(M,r):void 0})(V,C,H)}var q5,j5,C2=p(()=>{t1();q5={attribute:!0,type:String,converter:e1,reflect:!1,hasChanged:O1},j5=(V=q5,C,H)=>{let{kind:L,metadata:M}=H,r=globalThis.litPropertyMetadata.get(M);if(r===void 0&&globalThis.litPropertyMetadata.set(M,r=new Map),L==="setter"&&((V=Object.create(V)).wrapped=!0),r.set(H.name,V),L==="accessor"){let{name:e}=H;return{set(i){let t=C.get.call(this);C.set.call(this,i),this.requestUpdate(e,t,V,!0,i)},init(i){return i!==void 0&&this.C(e,void 0,V,i),i}}}if(L==="setter"){let{name:e}=H;return function(i){let t=this[e];C.call(this,i),this.requestUpdate(e,t,V,!0,i)}}throw Error("Unsupported decorator location: "+L)}});function y(V){return y1({...V,state:!0,attribute:!1})}var z2=p(()=>{C2();});var K2=p(()=>{});var q=p(()=>{});var q2=p(()=>{q();});var j2=p(()=>{q();});var X2=p(()=>{q();});var Y2=p(()=>{q();});var J2=p(()=>{q();});var j=p(()=>{G2();C2();z2();K2();q2();j2();X2();Y2();J2()});var g,X,b,w1=p(()=>{g={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},X=V=>(...C)=>({_$litDirective$:V,values:C}),b=class{constructor(C){}get _$AU(){return this._$AM._$AU}_$AT(C,H,L){this._$Ct=C,this._$AM=H,this._$Ci=L}_$AS(C,H){return this.update(C,H)}update(C,H){return this.render(...H)}}});var X5,C5,H5=p(()=>{f();w1();X5={},C5=X(class extends b{constructor(){super(...arguments),this.ot=X5}render(V,C){return C()}update(V,[C,H]){if(Array.isArray(C)){if(Array.isArray(this.ot)&&this.ot.length===C.length&&C.every((L,M)=>L===this.ot[M]))return l}else if(this.ot===C)return l;return this.ot=Array.isArray(C)?Array.from(C):C,this.render(C,H)}})});var V5=p(()=>{H5()});var Y5,L5,r5,M5,Y,w,J5,T1,e5,F1,H2=p(()=>{f();({I:Y5}=$2),L5=V=>V,r5=V=>V.strings===void 0,M5=()=>document.createComment(""),Y=(V,C,H)=>{let L=V._$AA.parentNode,M=C===void 0?V._$AB:C._$AA;if(H===void 0){let r=L.insertBefore(M5(),M),e=L.insertBefore(M5(),M);H=new Y5(r,e,V,V.options)}else{let r=H._$AB.nextSibling,e=H._$AM,i=e!==V;if(i){let t;H._$AQ?.(V),H._$AM=V,H._$AP!==void 0&&(t=V._$AU)!==e._$AU&&H._$AP(t)}if(r!==M||i){let t=H._$AA;for(;t!==r;){let o=L5(t).nextSibling;L5(L).insertBefore(t,M),t=o}}}return H},w=(V,C,H=V)=>(V._$AI(C,H),V),J5={},T1=(V,C=J5)=>V._$AH=C,e5=V=>V._$AH,F1=V=>{V._$AR(),V._$AA.remove()}});var t5,i5,A5=p(()=>{f();w1();H2();t5=(V,C,H)=>{let L=new Map;for(let M=C;M<=H;M++)L.set(V[M],M);return L},i5=X(class extends b{constructor(V){if(super(V),V.type!==g.CHILD)throw Error("repeat() can only be used in text expressions")}dt(V,C,H){let L;H===void 0?H=C:C!==void 0&&(L=C);let M=[],r=[],e=0;for(let i of V)M[e]=L?L(i,e):e,r[e]=H(i,e),e++;return{values:r,keys:M}}render(V,C,H){return this.dt(V,C,H).values}update(V,[C,H,L]){let M=e5(V),{values:r,keys:e}=this.dt(C,H,L);if(!Array.isArray(M))return this.ut=e,r;let i=this.ut??=[],t=[],o,a,A=0,m=M.length-1,v=0,n=r.length-1;for(;A<=m&&v<=n;)if(M[A]===null)A++;else if(M[m]===null)m--;else if(i[A]===e[v])t[v]=w(M[A],r[v]),A++,v++;else if(i[m]===e[n])t[n]=w(M[m],r[n]),m--,n--;else if(i[A]===e[n])t[n]=w(M[A],r[n]),Y(V,t[n+1],M[A]),A++,n--;else if(i[m]===e[v])t[v]=w(M[m],r[v]),Y(V,M[A],M[m]),m--,v++;else if(o===void 0&&(o=t5(e,v,n),a=t5(i,A,m)),o.has(i[A]))if(o.has(i[m])){let c=a.get(e[v]),_1=c!==void 0?M[c]:null;if(_1===null){let r2=Y(V,M[A]);w(r2,r[v]),t[v]=r2}else t[v]=w(_1,r[v]),Y(V,M[A],_1),M[c]=null;v++}else F1(M[m]),m--;else F1(M[A]),A++;for(;v<=n;){let c=Y(V,t[n+1]);w(c,r[v]),t[v++]=c}for(;A<=m;){let c=M[A++];c!==null&&F1(c)}return this.ut=e,T1(V,t),l}})});var o5=p(()=>{A5()});var d1,a5=p(()=>{f();w1();H2();d1=X(class extends b{constructor(V){if(super(V),V.type!==g.PROPERTY&&V.type!==g.ATTRIBUTE&&V.type!==g.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!r5(V))throw Error("`live` bindings can only contain a single expression")}render(V){return V}update(V,[C]){if(C===l||C===d)return C;let H=V.element,L=V.name;if(V.type===g.PROPERTY){if(C===H[L])return l}else if(V.type===g.BOOLEAN_ATTRIBUTE){if(!!C===H.hasAttribute(L))return l}else if(V.type===g.ATTRIBUTE&&H.getAttribute(L)===C+"")return l;return T1(V),C}})});var V2=p(()=>{a5()});function T(V){return x`<svg viewBox="0 0 24 24" aria-hidden="true"><path d=${V}></path></svg>`}function S(V){let C=V.look?.includes("round");return x`<button
    class=${V.look??""}
    aria-label=${C?V.label:d}
    aria-pressed=${V.pressed??d}
    aria-expanded=${V.expanded??d}
    aria-description=${V.note??d}
    title=${V.note??(C?V.label:d)}
    ?disabled=${V.disabled}
    @click=${V.press}
  >
    ${V.icon?T(V.icon):d}${C?d:x`<span>${V.label}</span>`}
  </button>`}function C3(V,C,H){let L=V.value??C.min;return x`<input
    type="range"
    class=${V.value===void 0?"unknown":""}
    style=${`--filled: ${(L-C.min)/(C.max-C.min)}`}
    aria-label=${V.label}
    aria-valuetext=${H}
    min=${C.min}
    max=${C.max}
    step=${C.step}
    .value=${d1(String(L))}
    ?disabled=${V.disabled}
    @input=${M=>V.drag?.(d5(M))}
    @change=${M=>V.set?.(d5(M))}
  />`}function H3(V,C){let H=(L,M,r)=>S({label:C.get(M,{name:V.label}),icon:r,look:"round",disabled:V.disabled,press:()=>V.step?.(L)});return x`<span class="stepper">
    ${H(-1,"card_lower",x2)}${H(1,"card_raise",S2)}
  </span>`}function p5(V,C){let{value:H}=V,[L,M]=["\u2013",C.get("card_unknown")];return H!==void 0&&(L=V.assumed?`\u2248${H}`:String(H),M=V.assumed?C.get("card_assumed_value",{value:H}):L),x`<div class="level" role="group" aria-label=${V.label}>
    <span class="label" aria-hidden="true">${V.label}</span>
    ${V.range?C3(V,V.range,M):H3(V,C)}
    <span class="value" role="img" aria-label=${M} title=${M}>${L}</span>
  </div>`}var d5,J=p(()=>{"use strict";G();B();V2();d5=V=>V.target.valueAsNumber});var s,R1=p(()=>{"use strict";G();B();j();E();L1();J();s=class extends k{constructor(){super(...arguments);this.texts=new H1;this.refusal="";this.drawn=[];this.language=""}setConfig(H){this.config=H}shouldUpdate(H){if(!this.hass||!this.config)return!1;this.followLanguage();let[L,M]=[this.drawn,this.watched()];return this.drawn=M,[...H.keys()].some(r=>r!=="hass")||!this.hasUpdated||L.length!==M.length||L.some((r,e)=>r!==M[e])}followLanguage(){this.language!==this.hass.language&&(this.language=this.hass.language,this.texts=i2(this.hass)??this.texts,V1(this.hass).then(H=>this.texts=H,()=>this.language=""))}async run(H,L,M={}){this.refusal="";try{await e2(this.hass,H,{entity_id:L,...M})}catch(r){this.refusal=this.texts.failure(r)}}renderRefusal(){return this.refusal?x`<div class="refusal">
      <span role="alert">${this.refusal}</span>
      <button
        class="round"
        aria-label=${this.texts.get("card_dismiss")}
        @click=${()=>this.refusal=""}
      >
        ${T(v2)}
      </button>
    </div>`:d}};Z([y1({attribute:!1})],s.prototype,"hass",2),Z([y()],s.prototype,"config",2),Z([y()],s.prototype,"texts",2),Z([y()],s.prototype,"refusal",2)});function L3(V){let C=V.find(r=>r.entity_id.startsWith("media_player.")),H=V.map(r=>[`${r.entity_id.split(".")[0]}.${r.translation_key}`,r.entity_id]),L=new Map(H.filter(([r])=>V3.test(r))),M=[...L.values()];return C&&{player:C,parts:L,shown:M,flags:M.filter(r=>r.startsWith("binary_sensor.")),lamps:[...L.keys()].flatMap(r=>/^switch\.(tally.*)/.exec(r)?.[1]??[]).sort()}}function U(V){let C=m5.get(V.entities);if(!C){let H=new Map;for(let M of Object.values(V.entities))M.platform===u&&M.device_id&&H.set(M.device_id,[...H.get(M.device_id)??[],M]);let L=[...H.values()].flatMap(M=>L3(M)??[]);C=new Map(L.map(M=>[M.player.entity_id,M])),m5.set(V.entities,C)}return C}function p1(V,C,H){return V.states[C.parts.get(H)??""]}function M2(V,C){return V.states[C]?.attributes.friendly_name??C}function R(V,C){return!!((V?.attributes.supported_features??0)&C)}function m1(V){let C=new Intl.Collator(V.language,{numeric:!0}),H=L=>M2(V,L.player.entity_id);return[...U(V).values()].filter(L=>!L.player.hidden).sort((L,M)=>C.compare(H(L),H(M)))}function D1(V,C){let H=V.states[C.player.entity_id],L=p1(V,C,"binary_sensor.connected");return H?.state==="unavailable"?L?.state==="unknown"?[]:["unreachable"]:C.flags.flatMap(M=>{let r=V.entities[M]?.translation_key??"",e=V.states[M];return(r==="signal"?e?.state==="off"&&H?.state!=="off":e?.state==="on"&&e.attributes.device_class==="problem")?r:[]})}var F,L2,V3,m5,Q=p(()=>{"use strict";E();F={setVolume:4,mute:8,turnOn:128,stepVolume:1024},L2=["contrast","brightness","backlight","chroma","phase","sharpness","aperture"],V3=new RegExp(`^(media_player|remote|binary_sensor)\\.|^switch\\.tally|^(switch|button)\\.power$|^number\\.(${L2.join("|")})$`),m5=new WeakMap});var C1,v5,x5,n5,E1=p(()=>{"use strict";B();C1=z`
  :host {
    display: block;
    color: var(--primary-text-color);
    --tint: var(--primary-color);
    --soft: color-mix(in srgb, var(--primary-text-color) 7%, transparent);
  }
  svg {
    width: 20px;
    height: 20px;
    flex: none;
    fill: currentColor;
  }
  button,
  select {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 6px;
    box-sizing: border-box;
    min-height: 40px;
    max-width: 100%;
    padding: 0 12px;
    border: 1.5px solid transparent;
    border-radius: 12px;
    background: var(--soft);
    color: inherit;
    font: inherit;
    font-weight: 500;
    cursor: pointer;
    overflow-wrap: anywhere;
    -webkit-tap-highlight-color: transparent;
  }
  option {
    background: var(--card-background-color);
  }
  button:hover:enabled {
    border-color: var(--divider-color);
  }
  :focus-visible {
    outline: 2px solid var(--primary-color);
    outline-offset: 2px;
  }
  :disabled {
    opacity: 0.4;
    cursor: default;
  }
  button.round {
    flex: none;
    width: 40px;
    padding: 0;
    border-radius: 50%;
  }
  button[aria-pressed="true"],
  button[aria-expanded="true"] {
    background: color-mix(in srgb, var(--tint) 22%, transparent);
    color: color-mix(in srgb, var(--tint) 55%, var(--primary-text-color));
  }
  .refusal {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 8px;
    padding: 6px 6px 6px 12px;
    border-radius: 12px;
    background: color-mix(in srgb, var(--error-color) 14%, transparent);
    overflow-wrap: anywhere;
  }
`,v5=z`
  ha-card {
    display: flex;
    flex-direction: column;
    gap: 12px;
    padding: 12px;
    --mood: var(--secondary-text-color);
  }
  ha-card.on {
    --mood: var(--primary-color);
  }
  ha-card.troubled {
    --mood: var(--warning-color);
  }
  ha-card.away {
    --mood: var(--error-color);
  }
  ha-card[class*="tally"] {
    border-color: var(--lamp);
    box-shadow: 0 0 0 1px var(--lamp);
  }
  [class*="tally"] {
    --lamp: var(--success-color);
  }
  .tally_red {
    --lamp: var(--error-color);
  }
  p {
    margin: 0;
  }
  header,
  .row,
  .stepper {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  .row {
    flex-wrap: wrap;
  }
  .gap,
  .inputs > * {
    flex: auto;
  }
  .inputs::after {
    content: "";
    flex: 100;
    margin-inline-start: -6px;
  }
  button.title {
    flex: 1;
    justify-content: start;
    gap: 12px;
    min-width: 0;
    padding: 0;
    border: none;
    background: none;
    text-align: start;
  }
  .badge {
    display: grid;
    flex: none;
    place-items: center;
    width: 44px;
    height: 44px;
    border-radius: 50%;
    background: color-mix(in srgb, var(--mood) 18%, transparent);
    color: var(--mood);
  }
  .badge svg {
    width: 24px;
    height: 24px;
  }
  .words {
    display: grid;
    line-height: 1.35;
  }
  .name {
    font-size: 1.1em;
  }
  .status,
  .label {
    color: var(--secondary-text-color);
    font-weight: 400;
  }
  .trouble {
    display: inline-flex;
    align-items: center;
    gap: 6px;
    padding: 4px 10px 4px 6px;
    border-radius: 16px;
    background: color-mix(in srgb, var(--warning-color) 18%, transparent);
  }
  .trouble svg {
    color: var(--warning-color);
  }
  button.assumed[aria-pressed="true"] {
    border: 1.5px dashed var(--tint);
  }
  button.wanted {
    border-color: var(--tint);
  }
  button[class*="tally"] {
    --tint: var(--lamp);
  }
  .levels {
    display: grid;
    grid-template-columns: auto 1fr minmax(2.4em, auto);
    gap: 2px 12px;
  }
  .level {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
    align-items: center;
  }
  .value {
    text-align: end;
    font-variant-numeric: tabular-nums;
  }
  .stepper {
    justify-content: end;
  }
  input {
    --edge: calc(9px + var(--filled) * (100% - 18px));
    appearance: none;
    width: 100%;
    height: 36px;
    margin: 0;
    border-radius: 8px;
    background: linear-gradient(to right, var(--tint) var(--edge), var(--soft) 0) center / 100% 6px
      no-repeat;
    cursor: pointer;
  }
  input.unknown {
    --tint: var(--disabled-color);
    --edge: 0px;
  }
  input::-webkit-slider-thumb {
    appearance: none;
    width: 18px;
    height: 18px;
    border-radius: 50%;
    background: var(--tint);
  }
  input::-moz-range-thumb {
    width: 18px;
    height: 18px;
    border: none;
    border-radius: 50%;
    background: var(--tint);
  }
  .keypad {
    display: grid;
    gap: 12px;
    padding-top: 12px;
    border-top: 1px solid var(--divider-color);
  }
  .keypad .row {
    justify-content: center;
  }
  .cross {
    display: grid;
    grid-template-areas: ". up ." "left enter right" ". down .";
    place-content: center;
    place-items: center;
    gap: 6px;
  }
  .up {
    grid-area: up;
  }
  .left {
    grid-area: left;
  }
  .enter {
    grid-area: enter;
  }
  .right {
    grid-area: right;
  }
  .down {
    grid-area: down;
  }
`,x5=z`
  .line {
    display: flex;
    align-items: center;
    gap: 6px;
    min-height: 36px;
    padding-inline-start: 4px;
    color: var(--secondary-text-color);
    --mdc-icon-size: 18px;
  }
  h3 {
    flex: 1;
    margin: 0;
    font: inherit;
    font-weight: 500;
    overflow-wrap: anywhere;
  }
  .line button {
    min-height: 32px;
    border-radius: 16px;
    color: var(--primary-text-color);
    font-size: 0.9em;
  }
`,n5=z`
  h2 {
    display: flex;
    align-items: center;
    gap: 8px;
    margin: 0;
    padding: 4px;
    font: inherit;
    font-size: 1.15em;
  }
  h2 svg {
    color: var(--warning-color);
  }
  h2.calm {
    color: var(--secondary-text-color);
    font-size: 1em;
  }
  h2.calm svg {
    color: var(--success-color);
  }
  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(300px, 100%), 1fr));
    align-items: start;
    gap: 8px;
  }
  pro-monitor-card {
    margin-top: 8px;
  }
`});var v1,l5=p(()=>{"use strict";G();B();j();V5();o5();J();R1();Q();E1();v1=class extends s{constructor(){super(...arguments);this.troubled=[]}getGridOptions(){return{columns:"full",rows:"auto"}}watched(){let H=U(this.hass);return this.troubled=this.config.entities.filter(L=>{let M=H.get(L);return M&&D1(this.hass,M).length}),this.troubled}shouldUpdate(H){for(let L of this.renderRoot.querySelectorAll("pro-monitor-card"))Object.assign(L,{hass:this.hass});return super.shouldUpdate(H)}render(){let H=!this.troubled.length;return x`<h2 class=${H?"calm":""} aria-live="polite">
        ${T(H?o2:S1)}
        ${this.texts.get(H?"dashboard_calm":"dashboard_attention")}
      </h2>
      <div class="cards">
        ${i5(this.troubled,L=>L,L=>x`<pro-monitor-card
              .hass=${this.hass}
              .config=${C5([L],()=>({entity:L,compact:!0}))}
            ></pro-monitor-card>`)}
      </div>`}};v1.styles=[C1,n5],v1=Z([P("pro-monitor-attention")],v1)});function Z5(V,C,H){let L=M=>S({label:C.get(`key_${M}`)||M,icon:x1[M],look:M in x1?`${M} ${x1[M]?"round":""}`:"",press:()=>H(M)});return x`<div class="keypad" role="group" aria-label=${C.get("card_remote")}>
    <div class="cross">
      ${Object.keys(x1).filter(M=>V.includes(M)).map(L)}
    </div>
    <div class="row">${V.filter(M=>!(M in x1)).map(L)}</div>
  </div>`}var x1,S5=p(()=>{"use strict";G();B();J();x1={up:m2,left:d2,enter:void 0,right:p2,down:a2}});function M3(V,C,H){let{entity_id:L,attributes:M}=V;if(R(V,F.setVolume)){let e=M.volume_level;return{label:C,value:e===void 0?void 0:Math.round(e*100),range:{min:0,max:100,step:1},set:i=>H("media_player.volume_set",L,{volume_level:i/100})}}let r=e=>H(`media_player.volume_${e>0?"up":"down"}`,L);return R(V,F.stepVolume)?{label:C,step:r}:void 0}function r3(V,C,H){let{min:L=0,max:M=0,step:r=1,range_documented:e,assumed_state:i}=V.attributes,t=Number.isNaN(Number(V.state))?void 0:Number(V.state),o=a=>H("number.set_value",V.entity_id,{value:a});return{label:C,value:t,set:o,assumed:i,disabled:V.state==="unavailable",range:e===!1?void 0:{min:L,max:M,step:r},step:a=>t!==void 0&&o(t+a*r)}}function u5(V,C,H,L,M){let r=new Map,e=M3(H,L.entity("number","volume"),M);e&&r.set("volume",e);for(let i of L2){let t=L.entity("number",i),o=p1(V,C,`number.${i}`),a=o&&r3(o,t,M);if(H.attributes.stepped_levels?.includes(i)){let A=m=>M(`${u}.step`,H.entity_id,{level:i,amount:m});r.set(i,{...a,label:t,step:A})}else a&&r.set(i,a)}return r}var s5=p(()=>{"use strict";E();Q()});var c5,O5,e3,D,h5=p(()=>{"use strict";G();B();j();V2();E();L1();J();R1();S5();s5();Q();E1();c5=16,O5=3,e3=["starting","busy","stopping"],D=class extends s{constructor(){super(...arguments);this.open={};this.moved={}}static getStubConfig(H){return{entity:m1(H)[0]?.player.entity_id??""}}static async getConfigForm(){let H=await Z1();return{schema:[{name:"entity",required:!0,selector:{entity:{filter:{integration:u,domain:"media_player"}}}},{name:"name",selector:{text:{}}},{name:"compact",selector:{boolean:{}}}],computeLabel:({name:M})=>H.get(`card_option_${M}`)}}getCardSize(){return this.config.compact?2:6}getGridOptions(){return{columns:12,min_columns:9,rows:"auto"}}get monitor(){return U(this.hass).get(this.config.entity)}watched(){return this.monitor?.shown.map(H=>this.hass.states[H])??[]}render(){let{monitor:H,texts:L,config:M}=this,r=this.hass.states[M.entity];if(!H||!r){let A=M.entity?"card_not_a_monitor":"card_choose";return x`<ha-card><p>${L.get(A,{entity:M.entity})}</p></ha-card>`}let e=M.name||M2(this.hass,M.entity),i=D1(this.hass,H),t=H.lamps.filter(A=>this.entity(`switch.${A}`)?.state==="on"),o=r.state==="unavailable",a=o?"away":i.length?"troubled":r.state;return x`<ha-card class=${[a,...t].join(" ")} role="group" aria-label=${e}>
      <header>
        <button class="title" @click=${this.showDetails}>
          <span class="badge">${T(this.picture(r))}</span>
          <span class="words">
            <span class="name">${e}</span>
            <span class="status" aria-live="polite">${this.status(r,i)}</span>
          </span>
        </button>
        ${this.renderPower(r)}
      </header>
      ${this.renderTroubles(i)}${this.renderRefusal()}
      ${M.compact||o?d:this.renderControls(H,r)}
    </ha-card>`}entity(H){return this.monitor&&p1(this.hass,this.monitor,H)}picture(H){return H.state==="unavailable"?Z2:this.entity("binary_sensor.connected")?n2:l2}status(H,L){let{texts:M}=this,r=this.entity("binary_sensor.connected")?.attributes.activity??"";if(H.state==="unavailable")return M.get(L.length?"card_unreachable":"card_connecting");if(e3.includes(r))return M.get(`card_${r}`);let e=(A,m)=>m?M.get("card_assumed_value",{value:A}):A;if(H.state==="off")return e(M.get("card_standby"),this.entity("switch.power")?.attributes.assumed_state);let{source:i,assumed_state:t}=H.attributes,o=this.entity("binary_sensor.signal")?.state==="on",a=i?e(i,t):M.get("card_input_unknown");return o?`${a} \xB7 ${M.get("card_signal")}`:a}showDetails(){let H={entityId:this.config.entity};this.dispatchEvent(new CustomEvent("hass-more-info",{detail:H,bubbles:!0,composed:!0}))}renderPower(H){let L=this.texts.entity("switch","power"),M=this.entity("button.power");if(!R(H,F.turnOn))return M?S({label:L,icon:I1,look:"round",press:()=>M&&this.run("button.press",M.entity_id)}):d;let r=i=>()=>this.run(`media_player.turn_${i}`,H.entity_id);if(["on","off"].includes(H.state)&&!this.entity("switch.power")?.attributes.assumed_state){let i=H.state==="on",t=r(i?"off":"on");return S({label:L,icon:u2,look:"round",pressed:i,press:t})}return[...H.state==="unavailable"?[]:[["off",c2]],["on",I1]].map(([i,t])=>S({label:this.texts.get(`card_turn_${i}`),icon:t,look:"round",press:r(i)}))}renderTroubles(H){let L=H.filter(M=>M!=="unreachable").map(M=>M==="signal"?this.texts.get("card_no_signal"):this.texts.entity("binary_sensor",M));return L.length?x`<div class="row" role="status">
      ${L.map(M=>x`<span class="trouble">${T(S1)}${M}</span>`)}
    </div>`:d}renderControls(H,L){if(L.state==="off"&&!this.entity("switch.power")?.attributes.assumed_state)return this.renderInputs(L);let M=[...u5(this.hass,H,L,this.texts,this.run.bind(this))],r=this.open.levels?M:M.slice(0,O5),e=this.entity("remote.menu_keys"),i=t=>e&&this.run("remote.send_command",e.entity_id,{command:t});return x`${this.renderInputs(L)}
      ${r.length?x`<div class="levels">
              ${r.map(([t,o])=>this.renderLevel(t,o))}
            </div>`:d}
      <div class="row tools">
        ${H.lamps.map(t=>this.renderLamp(t))}${this.renderMute(L)}
        <span class="gap"></span>
        ${M.length>O5?this.renderOpener("levels",O2):d}
        ${e?this.renderOpener("remote",s2):d}
      </div>
      ${this.open.remote?Z5(e?.attributes.commands??[],this.texts,i):d}`}renderInputs(H){let{source:L,source_list:M=[],assumed_state:r}=H.attributes,e=this.texts.entity("select","input"),i=M.length>c5,t=o=>S({label:o,pressed:o===L,look:o===this.wantedSource?"wanted":r?"assumed":"",note:o===L&&r?this.texts.get("card_assumed"):void 0,press:()=>this.select(H,o)});return x`<div class="row inputs" role="group" aria-label=${e}>
      ${M.slice(0,i?c5/2:void 0).map(t)}
      ${i?x`<select
              aria-label=${e}
              @change=${o=>this.select(H,o.target.value)}
            >
              <option disabled .selected=${d1(!L)}>${e}</option>
              ${M.map(o=>x`<option .value=${o} .selected=${d1(o===L)}>${o}</option>`)}
            </select>`:d}
    </div>`}async select(H,L){this.wantedSource=L,H.state==="off"&&await this.run("media_player.turn_on",H.entity_id),this.wantedSource===L&&await this.run("media_player.select_source",H.entity_id,{source:L}),this.wantedSource===L&&(this.wantedSource=void 0)}renderLevel(H,L){let M=e=>{this.moved={...this.moved,[H]:e}},r=async e=>{M(e),await L.set?.(e),this.moved[H]===e&&M(void 0)};return p5({...L,value:this.moved[H]??L.value,drag:M,set:r},this.texts)}renderLamp(H){let L=this.entity(`switch.${H}`);if(!L)return d;let M=L.state==="on",r=L.attributes.assumed_state;return S({label:this.texts.entity("switch",H),icon:A2,look:`${H} ${r?"assumed":""}`,note:r?this.texts.get("card_assumed"):void 0,pressed:M,disabled:L.state==="unavailable",press:()=>this.run(`switch.turn_${M?"off":"on"}`,L.entity_id)})}renderMute(H){if(!R(H,F.mute))return d;let L=H.attributes.is_volume_muted??!1,M=H.attributes.assumed_state;return S({label:this.texts.entity("switch","mute"),icon:h2,look:M?"assumed":"",note:M?this.texts.get("card_assumed"):void 0,pressed:L,press:()=>this.run("media_player.volume_mute",H.entity_id,{is_volume_muted:!L})})}renderOpener(H,L){return S({label:this.texts.get(`card_${H}`),icon:L,look:"round",expanded:!!this.open[H],press:()=>this.open={...this.open,[H]:!this.open[H]}})}};D.styles=[C1,v5],Z([y()],D.prototype,"open",2),Z([y()],D.prototype,"moved",2),Z([y()],D.prototype,"wantedSource",2),D=Z([P("pro-monitor-card")],D)});var n1,g5=p(()=>{"use strict";B();j();J();R1();Q();E1();n1=class extends s{getGridOptions(){return{columns:"full",rows:"auto"}}watched(){return this.config.entities.filter(C=>R(this.hass.states[C],F.turnOn))}render(){let{name:C,icon:H}=this.config,L=this.watched(),M=r=>S({label:this.texts.get(`dashboard_all_${r}`),press:()=>this.run(`media_player.turn_${r}`,L)});return x`<div class="line" role="group" aria-label=${C}>
        ${H?x`<ha-icon .icon=${H}></ha-icon>`:d}
        <h3>${C}</h3>
        ${L.length?["on","off"].map(M):d}
      </div>
      ${this.renderRefusal()}`}};n1.styles=[C1,x5],n1=Z([P("pro-monitor-heading")],n1)});function N1(V,C=1){return{type:"grid",column_span:C,cards:V}}function f5(V,C,H){return N1([{type:"custom:pro-monitor-heading",name:V,icon:C??void 0,entities:H},...H.map(L=>({type:"custom:pro-monitor-card",entity:L}))],Math.min(H.length,W1))}function k5(V,C){return N1([{type:"heading",heading:V,icon:C??void 0}],W1)}function t3(V,C){let H=new Map,L=m1(V);for(let{player:a}of L){let A=a.area_id??V.devices[a.device_id??""]?.area_id??"",m=A in V.areas?A:"";H.set(m,[...H.get(m)??[],a.entity_id])}let M=Object.values(V.areas).filter(a=>H.has(a.area_id)),r=a=>f5(a.name,a.icon,H.get(a.area_id)??[]),e=Object.values(V.floors).flatMap(a=>{let A=M.filter(m=>m.floor_id===a.floor_id);return A.length?[k5(a.name,a.icon),...A.map(r)]:[]}),i=M.filter(a=>!V.floors[a.floor_id??""]).map(r),t=H.get("");if(t){let a=C.get(M.length?"dashboard_no_area":"dashboard_title");i.push(f5(a,null,t))}let o=L.map(({player:a})=>a.entity_id);return[N1([{type:"custom:pro-monitor-attention",entities:o}],W1),...e,...e.length&&i.length?[k5(C.get("dashboard_elsewhere"))]:[],...i]}function i3(V){let C=`[${V.get("dashboard_add")}](/config/integrations/dashboard/add?domain=${u})`;return[N1([{type:"markdown",content:`${V.get("dashboard_empty")}

${C}`}])]}var W1,l1,B5=p(()=>{"use strict";j();E();L1();Q();W1=4;l1=class extends HTMLElement{static getCreateSuggestions(){return{title:"Pro Monitor",icon:"mdi:monitor"}}static async generate(C,H){let L=await V1(H),M=m1(H).length?t3(H,L):i3(L);return{views:[{title:L.get("dashboard_title"),path:"monitors",type:"sections",max_columns:W1,sections:M}]}}};l1.noEditor=!0,l1=Z([P("ll-strategy-dashboard-pro-monitor")],l1)});var A3={};var P5,y5,b5,w5=p(()=>{"use strict";L1();l5();h5();g5();Q();B5();P5={name:"Pro Monitor",description:""},y5={...P5,type:"pro-monitor-card",preview:!0,getEntitySuggestion:(V,C)=>U(V).has(C)?{config:{type:"custom:pro-monitor-card",entity:C}}:null},b5={...P5,type:"pro-monitor",strategyType:"dashboard"};(window.customCards??=[]).push(y5);(window.customStrategies??=[]).push(b5);Z1().then(V=>{y5.description=V.get("card_description"),b5.description=V.get("dashboard_description")})});customElements.whenDefined("home-assistant").then(()=>Promise.resolve().then(()=>(w5(),A3)));
/*! Bundled license information:

@lit/reactive-element/css-tag.js:
  (**
   * @license
   * Copyright 2019 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

@lit/reactive-element/reactive-element.js:
lit-html/lit-html.js:
lit-element/lit-element.js:
@lit/reactive-element/decorators/custom-element.js:
@lit/reactive-element/decorators/property.js:
@lit/reactive-element/decorators/state.js:
@lit/reactive-element/decorators/event-options.js:
@lit/reactive-element/decorators/base.js:
@lit/reactive-element/decorators/query.js:
@lit/reactive-element/decorators/query-all.js:
@lit/reactive-element/decorators/query-async.js:
@lit/reactive-element/decorators/query-assigned-nodes.js:
lit-html/directive.js:
lit-html/directives/repeat.js:
  (**
   * @license
   * Copyright 2017 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

lit-html/is-server.js:
  (**
   * @license
   * Copyright 2022 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

@lit/reactive-element/decorators/query-assigned-elements.js:
  (**
   * @license
   * Copyright 2021 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

lit-html/directives/guard.js:
  (**
   * @license
   * Copyright 2018 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

lit-html/directive-helpers.js:
lit-html/directives/live.js:
  (**
   * @license
   * Copyright 2020 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)
*/
