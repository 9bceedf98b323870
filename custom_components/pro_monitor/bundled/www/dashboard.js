var q5=Object.defineProperty;var j5=Object.getOwnPropertyDescriptor;var p=(V,C,H)=>()=>{if(H)throw H[0];try{return V&&(C=V(V=0)),C}catch(L){throw H=[L],L}};var x=(V,C,H,L)=>{for(var M=L>1?void 0:L?j5(C,H):C,r=V.length-1,e;r>=0;r--)(e=V[r])&&(M=(L?e(C,H,M):e(M))||M);return L&&M&&q5(C,H,M),M};async function t2(V,C,H,L=!1){let[M,r]=C.split(".");return(await V.callWS({type:"call_service",domain:M,service:r,service_data:H,return_response:L})).response}function W1(V,C,H){return V.callWS({type:`${s}/${C}`,language:V.language,...H})}async function i2(V,C){let{message:H="",translation_domain:L,translation_key:M,...r}=C,e=r.translation_placeholders??{};return L===s?W1(V,"explain",{key:M,placeholders:e}).catch(()=>H):H}var s,E=p(()=>{"use strict";s="pro_monitor"});async function Y5(V,C){let H=await Promise.all(["common","entity"].map(L=>V.callWS({type:"frontend/get_translations",language:C,category:L,integration:[s]})));return new V1(Object.fromEntries(H.flatMap(L=>Object.entries(L.resources))))}function L1(V){let{language:C}=V,H=I1.get(C);return H||(H=Y5(V,C),I1.set(C,H),H.then(L=>A2.set(C,L),()=>I1.delete(C))),H}function o2(V){return A2.get(V.language)}async function Z1(){for(;;){let V=document.querySelector("home-assistant")?.hass;if(V?.connection)return L1(V);await new Promise(C=>setTimeout(C,X5))}}var V1,X5,I1,A2,M1=p(()=>{"use strict";E();V1=class{constructor(C={}){this.resources=C}get(C,H={}){return this.fill(`common.${C}`,H)}entity(C,H){return this.fill(`entity.${C}.${H}.name`,{})}option(C,H){return this.fill(`entity.select.${C}.state.${H}`,{})}fill(C,H){return(this.resources[`component.${s}.${C}`]??"").replace(/\{(\w+)\}/g,(M,r)=>String(H[r]??""))}},X5=200,I1=new Map,A2=new Map});var a2,S1,d2,p2,m2,n2,v2,x2,l2,Z2,S2,u2,s2,c2,O2,h2,g2,U1,f2,k2,B2,y2,b2,_=p(()=>{a2="M6,6.9L3.87,4.78L5.28,3.37L7.4,5.5L6,6.9M13,1V4H11V1H13M20.13,4.78L18,6.9L16.6,5.5L18.72,3.37L20.13,4.78M4.5,10.5V12.5H1.5V10.5H4.5M19.5,10.5H22.5V12.5H19.5V10.5M6,20H18A2,2 0 0,1 20,22H4A2,2 0 0,1 6,20M12,5A6,6 0 0,1 18,11V19H6V11A6,6 0 0,1 12,5Z",S1="M11,15H13V17H11V15M11,7H13V13H11V7M12,2C6.47,2 2,6.5 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12A10,10 0 0,0 12,2M12,20A8,8 0 0,1 4,12A8,8 0 0,1 12,4A8,8 0 0,1 20,12A8,8 0 0,1 12,20Z",d2="M12 2C6.5 2 2 6.5 2 12S6.5 22 12 22 22 17.5 22 12 17.5 2 12 2M12 20C7.59 20 4 16.41 4 12S7.59 4 12 4 20 7.59 20 12 16.41 20 12 20M16.59 7.58L10 14.17L7.41 11.59L6 13L10 17L18 9L16.59 7.58Z",p2="M7.41,8.58L12,13.17L16.59,8.58L18,10L12,16L6,10L7.41,8.58Z",m2="M15.41,16.58L10.83,12L15.41,7.41L14,6L8,12L14,18L15.41,16.58Z",n2="M8.59,16.58L13.17,12L8.59,7.41L10,6L16,12L10,18L8.59,16.58Z",v2="M7.41,15.41L12,10.83L16.59,15.41L18,14L12,8L6,14L7.41,15.41Z",x2="M19,6.41L17.59,5L12,10.59L6.41,5L5,6.41L10.59,12L5,17.59L6.41,19L12,13.41L17.59,19L19,17.59L13.41,12L19,6.41Z",l2="M15 3H3C1.9 3 1 3.9 1 5V19C1 20.1 1.9 21 3 21H17C18.1 21 19 20.1 19 19V7L15 3M17 19H3V5H14.2L17 7.8V19M10 12C8.3 12 7 13.3 7 15S8.3 18 10 18 13 16.7 13 15 11.7 12 10 12M4 6H13V10H4V6M23 13H21V7H23V13M23 17H21V15H23V17Z",Z2="M12,17A2,2 0 0,0 14,15C14,13.89 13.1,13 12,13A2,2 0 0,0 10,15A2,2 0 0,0 12,17M18,8A2,2 0 0,1 20,10V20A2,2 0 0,1 18,22H6A2,2 0 0,1 4,20V10C4,8.89 4.9,8 6,8H7V6A5,5 0 0,1 12,1A5,5 0 0,1 17,6V8H18M12,3A3,3 0 0,0 9,6V8H15V6A3,3 0 0,0 12,3Z",S2="M10 13C11.1 13 12 13.89 12 15C12 16.11 11.11 17 10 17S8 16.11 8 15 8.9 13 10 13M18 1C15.24 1 13 3.24 13 6V8H4C2.9 8 2 8.9 2 10V20C2 21.1 2.9 22 4 22H16C17.1 22 18 21.1 18 20V10C18 8.9 17.1 8 16 8H15V6C15 4.34 16.34 3 18 3S21 4.34 21 6V8H23V6C23 3.24 20.76 1 18 1M16 10V20H4V10H16Z",u2="M12,1A5,5 0 0,0 7,6V8H6A2,2 0 0,0 4,10V20A2,2 0 0,0 6,22H18A2,2 0 0,0 20,20V10A2,2 0 0,0 18,8H17V6A5,5 0 0,0 12,1M12,2.9C13.71,2.9 15.1,4.29 15.1,6V8H8.9V6C8.9,4.29 10.29,2.9 12,2.9M12.19,10.5C13.13,10.5 13.88,10.71 14.42,11.12C14.96,11.54 15.23,12.1 15.23,12.8C15.23,13.24 15.08,13.63 14.79,14C14.5,14.36 14.12,14.64 13.66,14.85C13.4,15 13.23,15.15 13.14,15.32C13.05,15.5 13,15.72 13,16H11C11,15.5 11.1,15.16 11.29,14.92C11.5,14.68 11.84,14.4 12.36,14.08C12.62,13.94 12.83,13.76 13,13.54C13.14,13.33 13.22,13.08 13.22,12.8C13.22,12.5 13.13,12.28 12.95,12.11C12.77,11.93 12.5,11.85 12.19,11.85C11.92,11.85 11.7,11.92 11.5,12.06C11.34,12.2 11.24,12.41 11.24,12.69H9.27C9.22,12 9.5,11.4 10.05,11.04C10.59,10.68 11.3,10.5 12.19,10.5M11,17H13V19H11V17Z",s2="M19,13H5V11H19V13Z",c2="M21,16H3V4H21M21,2H3C1.89,2 1,2.89 1,4V16A2,2 0 0,0 3,18H10V20H8V22H16V20H14V18H21A2,2 0 0,0 23,16V4C23,2.89 22.1,2 21,2Z",O2="M22,17V7H6V17H22M22,5A2,2 0 0,1 24,7V17C24,18.11 23.1,19 22,19H16V21H18V23H10V21H12V19H6C4.89,19 4,18.11 4,17V7A2,2 0 0,1 6,5H22M2,3V15H0V3A2,2 0 0,1 2,1H20V3H2Z",h2="M14,18V20H16V22H8V20H10V18H3A2,2 0 0,1 1,16V4L0,3L1.41,1.58L22.16,22.34L20.75,23.75L15,18H14M3,16H13L3,6V16M21,2A2,2 0 0,1 23,4V16A2,2 0 0,1 21,18H20.66L18.66,16H21V4H6.66L4.66,2H21Z",g2="M19,13H13V19H11V13H5V11H11V5H13V11H19V13Z",U1="M16.56,5.44L15.11,6.89C16.84,7.94 18,9.83 18,12A6,6 0 0,1 12,18A6,6 0 0,1 6,12C6,9.83 7.16,7.94 8.88,6.88L7.44,5.44C5.36,6.88 4,9.28 4,12A8,8 0 0,0 12,20A8,8 0 0,0 20,12C20,9.28 18.64,6.88 16.56,5.44M13,3H11V13H13",f2="M13,3H11V13H13V3M17.83,5.17L16.41,6.59C18.05,7.91 19,9.9 19,12A7,7 0 0,1 12,19C8.14,19 5,15.88 5,12C5,9.91 5.95,7.91 7.58,6.58L6.17,5.17C2.38,8.39 1.92,14.07 5.14,17.86C8.36,21.64 14.04,22.1 17.83,18.88C19.85,17.17 21,14.65 21,12C21,9.37 19.84,6.87 17.83,5.17Z",k2="M12,0C8.96,0 6.21,1.23 4.22,3.22L5.63,4.63C7.26,3 9.5,2 12,2C14.5,2 16.74,3 18.36,4.64L19.77,3.23C17.79,1.23 15.04,0 12,0M7.05,6.05L8.46,7.46C9.37,6.56 10.62,6 12,6C13.38,6 14.63,6.56 15.54,7.46L16.95,6.05C15.68,4.78 13.93,4 12,4C10.07,4 8.32,4.78 7.05,6.05M12,15A2,2 0 0,1 10,13A2,2 0 0,1 12,11A2,2 0 0,1 14,13A2,2 0 0,1 12,15M15,9H9A1,1 0 0,0 8,10V22A1,1 0 0,0 9,23H15A1,1 0 0,0 16,22V10A1,1 0 0,0 15,9Z",B2="M23,12H17V10L20.39,6H17V4H23V6L19.62,10H23V12M15,16H9V14L12.39,10H9V8H15V10L11.62,14H15V16M7,20H1V18L4.39,14H1V12H7V14L3.62,18H7V20Z",y2="M8 13C6.14 13 4.59 14.28 4.14 16H2V18H4.14C4.59 19.72 6.14 21 8 21S11.41 19.72 11.86 18H22V16H11.86C11.41 14.28 9.86 13 8 13M8 19C6.9 19 6 18.1 6 17C6 15.9 6.9 15 8 15S10 15.9 10 17C10 18.1 9.1 19 8 19M19.86 6C19.41 4.28 17.86 3 16 3S12.59 4.28 12.14 6H2V8H12.14C12.59 9.72 14.14 11 16 11S19.41 9.72 19.86 8H22V6H19.86M16 9C14.9 9 14 8.1 14 7C14 5.9 14.9 5 16 5S18 5.9 18 7C18 8.1 17.1 9 16 9Z",b2="M12,4L9.91,6.09L12,8.18M4.27,3L3,4.27L7.73,9H3V15H7L12,20V13.27L16.25,17.53C15.58,18.04 14.83,18.46 14,18.7V20.77C15.38,20.45 16.63,19.82 17.68,18.96L19.73,21L21,19.73L12,10.73M19,12C19,12.94 18.8,13.82 18.46,14.64L19.97,16.15C20.62,14.91 21,13.5 21,12C21,7.72 18,4.14 14,3.23V5.29C16.89,6.15 19,8.83 19,12M16.5,12C16.5,10.23 15.5,8.71 14,7.97V10.18L16.45,12.63C16.5,12.43 16.5,12.21 16.5,12Z"});var u1,s1,Q1,P2,r1,w2,q,T2,G1,z1=p(()=>{u1=globalThis,s1=u1.ShadowRoot&&(u1.ShadyCSS===void 0||u1.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,Q1=Symbol(),P2=new WeakMap,r1=class{constructor(C,H,L){if(this._$cssResult$=!0,L!==Q1)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=C,this.t=H}get styleSheet(){let C=this.o,H=this.t;if(s1&&C===void 0){let L=H!==void 0&&H.length===1;L&&(C=P2.get(H)),C===void 0&&((this.o=C=new CSSStyleSheet).replaceSync(this.cssText),L&&P2.set(H,C))}return C}toString(){return this.cssText}},w2=V=>new r1(typeof V=="string"?V:V+"",void 0,Q1),q=(V,...C)=>{let H=V.length===1?V[0]:C.reduce((L,M,r)=>L+(e=>{if(e._$cssResult$===!0)return e.cssText;if(typeof e=="number")return e;throw Error("Value passed to 'css' function must be a 'css' function result: "+e+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(M)+V[r+1],V[0]);return new r1(H,V,Q1)},T2=(V,C)=>{if(s1)V.adoptedStyleSheets=C.map(H=>H instanceof CSSStyleSheet?H:H.styleSheet);else for(let H of C){let L=document.createElement("style"),M=u1.litNonce;M!==void 0&&L.setAttribute("nonce",M),L.textContent=H.cssText,V.appendChild(L)}},G1=s1?V=>V:V=>V instanceof CSSStyleSheet?(C=>{let H="";for(let L of C.cssRules)H+=L.cssText;return w2(H)})(V):V});var J5,C3,H3,V3,L3,M3,c1,F2,r3,e3,e1,t1,O1,R2,f,i1=p(()=>{z1();z1();({is:J5,defineProperty:C3,getOwnPropertyDescriptor:H3,getOwnPropertyNames:V3,getOwnPropertySymbols:L3,getPrototypeOf:M3}=Object),c1=globalThis,F2=c1.trustedTypes,r3=F2?F2.emptyScript:"",e3=c1.reactiveElementPolyfillSupport,e1=(V,C)=>V,t1={toAttribute(V,C){switch(C){case Boolean:V=V?r3:null;break;case Object:case Array:V=V==null?V:JSON.stringify(V)}return V},fromAttribute(V,C){let H=V;switch(C){case Boolean:H=V!==null;break;case Number:H=V===null?null:Number(V);break;case Object:case Array:try{H=JSON.parse(V)}catch{H=null}}return H}},O1=(V,C)=>!J5(V,C),R2={attribute:!0,type:String,converter:t1,reflect:!1,useDefault:!1,hasChanged:O1};Symbol.metadata??=Symbol("metadata"),c1.litPropertyMetadata??=new WeakMap;f=class extends HTMLElement{static addInitializer(C){this._$Ei(),(this.l??=[]).push(C)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(C,H=R2){if(H.state&&(H.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(C)&&((H=Object.create(H)).wrapped=!0),this.elementProperties.set(C,H),!H.noAccessor){let L=Symbol(),M=this.getPropertyDescriptor(C,L,H);M!==void 0&&C3(this.prototype,C,M)}}static getPropertyDescriptor(C,H,L){let{get:M,set:r}=H3(this.prototype,C)??{get(){return this[H]},set(e){this[H]=e}};return{get:M,set(e){let t=M?.call(this);r?.call(this,e),this.requestUpdate(C,t,L)},configurable:!0,enumerable:!0}}static getPropertyOptions(C){return this.elementProperties.get(C)??R2}static _$Ei(){if(this.hasOwnProperty(e1("elementProperties")))return;let C=M3(this);C.finalize(),C.l!==void 0&&(this.l=[...C.l]),this.elementProperties=new Map(C.elementProperties)}static finalize(){if(this.hasOwnProperty(e1("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(e1("properties"))){let H=this.properties,L=[...V3(H),...L3(H)];for(let M of L)this.createProperty(M,H[M])}let C=this[Symbol.metadata];if(C!==null){let H=litPropertyMetadata.get(C);if(H!==void 0)for(let[L,M]of H)this.elementProperties.set(L,M)}this._$Eh=new Map;for(let[H,L]of this.elementProperties){let M=this._$Eu(H,L);M!==void 0&&this._$Eh.set(M,H)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(C){let H=[];if(Array.isArray(C)){let L=new Set(C.flat(1/0).reverse());for(let M of L)H.unshift(G1(M))}else C!==void 0&&H.push(G1(C));return H}static _$Eu(C,H){let L=H.attribute;return L===!1?void 0:typeof L=="string"?L:typeof C=="string"?C.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(C=>this.enableUpdating=C),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(C=>C(this))}addController(C){(this._$EO??=new Set).add(C),this.renderRoot!==void 0&&this.isConnected&&C.hostConnected?.()}removeController(C){this._$EO?.delete(C)}_$E_(){let C=new Map,H=this.constructor.elementProperties;for(let L of H.keys())this.hasOwnProperty(L)&&(C.set(L,this[L]),delete this[L]);C.size>0&&(this._$Ep=C)}createRenderRoot(){let C=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return T2(C,this.constructor.elementStyles),C}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(C=>C.hostConnected?.())}enableUpdating(C){}disconnectedCallback(){this._$EO?.forEach(C=>C.hostDisconnected?.())}attributeChangedCallback(C,H,L){this._$AK(C,L)}_$ET(C,H){let L=this.constructor.elementProperties.get(C),M=this.constructor._$Eu(C,L);if(M!==void 0&&L.reflect===!0){let r=(L.converter?.toAttribute!==void 0?L.converter:t1).toAttribute(H,L.type);this._$Em=C,r==null?this.removeAttribute(M):this.setAttribute(M,r),this._$Em=null}}_$AK(C,H){let L=this.constructor,M=L._$Eh.get(C);if(M!==void 0&&this._$Em!==M){let r=L.getPropertyOptions(M),e=typeof r.converter=="function"?{fromAttribute:r.converter}:r.converter?.fromAttribute!==void 0?r.converter:t1;this._$Em=M;let t=e.fromAttribute(H,r.type);this[M]=t??this._$Ej?.get(M)??t,this._$Em=null}}requestUpdate(C,H,L,M=!1,r){if(C!==void 0){let e=this.constructor;if(M===!1&&(r=this[C]),L??=e.getPropertyOptions(C),!((L.hasChanged??O1)(r,H)||L.useDefault&&L.reflect&&r===this._$Ej?.get(C)&&!this.hasAttribute(e._$Eu(C,L))))return;this.C(C,H,L)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(C,H,{useDefault:L,reflect:M,wrapped:r},e){L&&!(this._$Ej??=new Map).has(C)&&(this._$Ej.set(C,e??H??this[C]),r!==!0||e!==void 0)||(this._$AL.has(C)||(this.hasUpdated||L||(H=void 0),this._$AL.set(C,H)),M===!0&&this._$Em!==C&&(this._$Eq??=new Set).add(C))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(H){Promise.reject(H)}let C=this.scheduleUpdate();return C!=null&&await C,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[M,r]of this._$Ep)this[M]=r;this._$Ep=void 0}let L=this.constructor.elementProperties;if(L.size>0)for(let[M,r]of L){let{wrapped:e}=r,t=this[M];e!==!0||this._$AL.has(M)||t===void 0||this.C(M,void 0,r,t)}}let C=!1,H=this._$AL;try{C=this.shouldUpdate(H),C?(this.willUpdate(H),this._$EO?.forEach(L=>L.hostUpdate?.()),this.update(H)):this._$EM()}catch(L){throw C=!1,this._$EM(),L}C&&this._$AE(H)}willUpdate(C){}_$AE(C){this._$EO?.forEach(H=>H.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(C)),this.updated(C)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(C){return!0}update(C){this._$Eq&&=this._$Eq.forEach(H=>this._$ET(H,this[H])),this._$EM()}updated(C){}firstUpdated(C){}};f.elementStyles=[],f.shadowRootOptions={mode:"open"},f[e1("elementProperties")]=new Map,f[e1("finalized")]=new Map,e3?.({ReactiveElement:f}),(c1.reactiveElementVersions??=[]).push("2.1.2")});function G2(V,C){if(!Y1(V)||!V.hasOwnProperty("raw"))throw Error("invalid template strings array");return E2!==void 0?E2.createHTML(C):C}function I(V,C,H=V,L){if(C===Z)return C;let M=L!==void 0?H._$Co?.[L]:H._$Cl,r=a1(C)?void 0:C._$litDirective$;return M?.constructor!==r&&(M?._$AO?.(!1),r===void 0?M=void 0:(M=new r(V),M._$AT(V,H,L)),L!==void 0?(H._$Co??=[])[L]=M:H._$Cl=M),M!==void 0&&(C=I(V,M._$AS(V,C.values),M,L)),C}var q1,D2,h1,E2,j1,k,X1,t3,W,o1,a1,Y1,U2,K1,A1,_2,$2,$,N2,W2,Q2,J1,m,D3,E3,Z,d,I2,N,z2,d1,g1,j,U,f1,k1,B1,y1,K2,i3,q2,b=p(()=>{q1=globalThis,D2=V=>V,h1=q1.trustedTypes,E2=h1?h1.createPolicy("lit-html",{createHTML:V=>V}):void 0,j1="$lit$",k=`lit$${Math.random().toFixed(9).slice(2)}$`,X1="?"+k,t3=`<${X1}>`,W=document,o1=()=>W.createComment(""),a1=V=>V===null||typeof V!="object"&&typeof V!="function",Y1=Array.isArray,U2=V=>Y1(V)||typeof V?.[Symbol.iterator]=="function",K1=`[ 	
\f\r]`,A1=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,_2=/-->/g,$2=/>/g,$=RegExp(`>|${K1}(?:([^\\s"'>=/]+)(${K1}*=${K1}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),N2=/'/g,W2=/"/g,Q2=/^(?:script|style|textarea|title)$/i,J1=V=>(C,...H)=>({_$litType$:V,strings:C,values:H}),m=J1(1),D3=J1(2),E3=J1(3),Z=Symbol.for("lit-noChange"),d=Symbol.for("lit-nothing"),I2=new WeakMap,N=W.createTreeWalker(W,129);z2=(V,C)=>{let H=V.length-1,L=[],M,r=C===2?"<svg>":C===3?"<math>":"",e=A1;for(let t=0;t<H;t++){let i=V[t],o,a,A=-1,n=0;for(;n<i.length&&(e.lastIndex=n,a=e.exec(i),a!==null);)n=e.lastIndex,e===A1?a[1]==="!--"?e=_2:a[1]!==void 0?e=$2:a[2]!==void 0?(Q2.test(a[2])&&(M=RegExp("</"+a[2],"g")),e=$):a[3]!==void 0&&(e=$):e===$?a[0]===">"?(e=M??A1,A=-1):a[1]===void 0?A=-2:(A=e.lastIndex-a[2].length,o=a[1],e=a[3]===void 0?$:a[3]==='"'?W2:N2):e===W2||e===N2?e=$:e===_2||e===$2?e=A1:(e=$,M=void 0);let v=e===$&&V[t+1].startsWith("/>")?" ":"";r+=e===A1?i+t3:A>=0?(L.push(o),i.slice(0,A)+j1+i.slice(A)+k+v):i+k+(A===-2?t:v)}return[G2(V,r+(V[H]||"<?>")+(C===2?"</svg>":C===3?"</math>":"")),L]},d1=class V{constructor({strings:C,_$litType$:H},L){let M;this.parts=[];let r=0,e=0,t=C.length-1,i=this.parts,[o,a]=z2(C,H);if(this.el=V.createElement(o,L),N.currentNode=this.el.content,H===2||H===3){let A=this.el.content.firstChild;A.replaceWith(...A.childNodes)}for(;(M=N.nextNode())!==null&&i.length<t;){if(M.nodeType===1){if(M.hasAttributes())for(let A of M.getAttributeNames())if(A.endsWith(j1)){let n=a[e++],v=M.getAttribute(A).split(k),l=/([.?@])?(.*)/.exec(n);i.push({type:1,index:r,name:l[2],strings:v,ctor:l[1]==="."?f1:l[1]==="?"?k1:l[1]==="@"?B1:U}),M.removeAttribute(A)}else A.startsWith(k)&&(i.push({type:6,index:r}),M.removeAttribute(A));if(Q2.test(M.tagName)){let A=M.textContent.split(k),n=A.length-1;if(n>0){M.textContent=h1?h1.emptyScript:"";for(let v=0;v<n;v++)M.append(A[v],o1()),N.nextNode(),i.push({type:2,index:++r});M.append(A[n],o1())}}}else if(M.nodeType===8)if(M.data===X1)i.push({type:2,index:r});else{let A=-1;for(;(A=M.data.indexOf(k,A+1))!==-1;)i.push({type:7,index:r}),A+=k.length-1}r++}}static createElement(C,H){let L=W.createElement("template");return L.innerHTML=C,L}};g1=class{constructor(C,H){this._$AV=[],this._$AN=void 0,this._$AD=C,this._$AM=H}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(C){let{el:{content:H},parts:L}=this._$AD,M=(C?.creationScope??W).importNode(H,!0);N.currentNode=M;let r=N.nextNode(),e=0,t=0,i=L[0];for(;i!==void 0;){if(e===i.index){let o;i.type===2?o=new j(r,r.nextSibling,this,C):i.type===1?o=new i.ctor(r,i.name,i.strings,this,C):i.type===6&&(o=new y1(r,this,C)),this._$AV.push(o),i=L[++t]}e!==i?.index&&(r=N.nextNode(),e++)}return N.currentNode=W,M}p(C){let H=0;for(let L of this._$AV)L!==void 0&&(L.strings!==void 0?(L._$AI(C,L,H),H+=L.strings.length-2):L._$AI(C[H])),H++}},j=class V{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(C,H,L,M){this.type=2,this._$AH=d,this._$AN=void 0,this._$AA=C,this._$AB=H,this._$AM=L,this.options=M,this._$Cv=M?.isConnected??!0}get parentNode(){let C=this._$AA.parentNode,H=this._$AM;return H!==void 0&&C?.nodeType===11&&(C=H.parentNode),C}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(C,H=this){C=I(this,C,H),a1(C)?C===d||C==null||C===""?(this._$AH!==d&&this._$AR(),this._$AH=d):C!==this._$AH&&C!==Z&&this._(C):C._$litType$!==void 0?this.$(C):C.nodeType!==void 0?this.T(C):U2(C)?this.k(C):this._(C)}O(C){return this._$AA.parentNode.insertBefore(C,this._$AB)}T(C){this._$AH!==C&&(this._$AR(),this._$AH=this.O(C))}_(C){this._$AH!==d&&a1(this._$AH)?this._$AA.nextSibling.data=C:this.T(W.createTextNode(C)),this._$AH=C}$(C){let{values:H,_$litType$:L}=C,M=typeof L=="number"?this._$AC(C):(L.el===void 0&&(L.el=d1.createElement(G2(L.h,L.h[0]),this.options)),L);if(this._$AH?._$AD===M)this._$AH.p(H);else{let r=new g1(M,this),e=r.u(this.options);r.p(H),this.T(e),this._$AH=r}}_$AC(C){let H=I2.get(C.strings);return H===void 0&&I2.set(C.strings,H=new d1(C)),H}k(C){Y1(this._$AH)||(this._$AH=[],this._$AR());let H=this._$AH,L,M=0;for(let r of C)M===H.length?H.push(L=new V(this.O(o1()),this.O(o1()),this,this.options)):L=H[M],L._$AI(r),M++;M<H.length&&(this._$AR(L&&L._$AB.nextSibling,M),H.length=M)}_$AR(C=this._$AA.nextSibling,H){for(this._$AP?.(!1,!0,H);C!==this._$AB;){let L=D2(C).nextSibling;D2(C).remove(),C=L}}setConnected(C){this._$AM===void 0&&(this._$Cv=C,this._$AP?.(C))}},U=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(C,H,L,M,r){this.type=1,this._$AH=d,this._$AN=void 0,this.element=C,this.name=H,this._$AM=M,this.options=r,L.length>2||L[0]!==""||L[1]!==""?(this._$AH=Array(L.length-1).fill(new String),this.strings=L):this._$AH=d}_$AI(C,H=this,L,M){let r=this.strings,e=!1;if(r===void 0)C=I(this,C,H,0),e=!a1(C)||C!==this._$AH&&C!==Z,e&&(this._$AH=C);else{let t=C,i,o;for(C=r[0],i=0;i<r.length-1;i++)o=I(this,t[L+i],H,i),o===Z&&(o=this._$AH[i]),e||=!a1(o)||o!==this._$AH[i],o===d?C=d:C!==d&&(C+=(o??"")+r[i+1]),this._$AH[i]=o}e&&!M&&this.j(C)}j(C){C===d?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,C??"")}},f1=class extends U{constructor(){super(...arguments),this.type=3}j(C){this.element[this.name]=C===d?void 0:C}},k1=class extends U{constructor(){super(...arguments),this.type=4}j(C){this.element.toggleAttribute(this.name,!!C&&C!==d)}},B1=class extends U{constructor(C,H,L,M,r){super(C,H,L,M,r),this.type=5}_$AI(C,H=this){if((C=I(this,C,H,0)??d)===Z)return;let L=this._$AH,M=C===d&&L!==d||C.capture!==L.capture||C.once!==L.once||C.passive!==L.passive,r=C!==d&&(L===d||M);M&&this.element.removeEventListener(this.name,this,L),r&&this.element.addEventListener(this.name,this,C),this._$AH=C}handleEvent(C){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,C):this._$AH.handleEvent(C)}},y1=class{constructor(C,H,L){this.element=C,this.type=6,this._$AN=void 0,this._$AM=H,this.options=L}get _$AU(){return this._$AM._$AU}_$AI(C){I(this,C)}},K2={M:j1,P:k,A:X1,C:1,L:z2,R:g1,D:U2,V:I,I:j,H:U,N:k1,U:B1,B:f1,F:y1},i3=q1.litHtmlPolyfillSupport;i3?.(d1,j),(q1.litHtmlVersions??=[]).push("3.3.3");q2=(V,C,H)=>{let L=H?.renderBefore??C,M=L._$litPart$;if(M===void 0){let r=H?.renderBefore??null;L._$litPart$=M=new j(C.insertBefore(o1(),r),r,void 0,H??{})}return M._$AI(V),M}});var C2,P,A3,j2=p(()=>{i1();i1();b();b();C2=globalThis,P=class extends f{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let C=super.createRenderRoot();return this.renderOptions.renderBefore??=C.firstChild,C}update(C){let H=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(C),this._$Do=q2(H,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return Z}};P._$litElement$=!0,P.finalized=!0,C2.litElementHydrateSupport?.({LitElement:P});A3=C2.litElementPolyfillSupport;A3?.({LitElement:P});(C2.litElementVersions??=[]).push("4.2.2")});var X2=p(()=>{});var O=p(()=>{i1();b();j2();X2()});var w,Y2=p(()=>{w=V=>(C,H)=>{H!==void 0?H.addInitializer(()=>{customElements.define(V,C)}):customElements.define(V,C)}});function b1(V){return(C,H)=>typeof H=="object"?a3(V,C,H):((L,M,r)=>{let e=M.hasOwnProperty(r);return M.constructor.createProperty(r,L),e?Object.getOwnPropertyDescriptor(M,r):void 0})(V,C,H)}var o3,a3,H2=p(()=>{i1();o3={attribute:!0,type:String,converter:t1,reflect:!1,hasChanged:O1},a3=(V=o3,C,H)=>{let{kind:L,metadata:M}=H,r=globalThis.litPropertyMetadata.get(M);if(r===void 0&&globalThis.litPropertyMetadata.set(M,r=new Map),L==="setter"&&((V=Object.create(V)).wrapped=!0),r.set(H.name,V),L==="accessor"){let{name:e}=H;return{set(t){let i=C.get.call(this);C.set.call(this,t),this.requestUpdate(e,i,V,!0,t)},init(t){return t!==void 0&&this.C(e,void 0,V,t),t}}}if(L==="setter"){let{name:e}=H;return function(t){let i=this[e];C.call(this,t),this.requestUpdate(e,i,V,!0,t)}}throw Error("Unsupported decorator location: "+L)}});function c(V){return b1({...V,state:!0,attribute:!1})}var J2=p(()=>{H2();});var C5=p(()=>{});var X=p(()=>{});var H5=p(()=>{X();});var V5=p(()=>{X();});var L5=p(()=>{X();});var M5=p(()=>{X();});var r5=p(()=>{X();});var Y=p(()=>{Y2();H2();J2();C5();H5();V5();L5();M5();r5()});var B,J,T,w1=p(()=>{B={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},J=V=>(...C)=>({_$litDirective$:V,values:C}),T=class{constructor(C){}get _$AU(){return this._$AM._$AU}_$AT(C,H,L){this._$Ct=C,this._$AM=H,this._$Ci=L}_$AS(C,H){return this.update(C,H)}update(C,H){return this.render(...H)}}});var d3,e5,t5=p(()=>{b();w1();d3={},e5=J(class extends T{constructor(){super(...arguments),this.ot=d3}render(V,C){return C()}update(V,[C,H]){if(Array.isArray(C)){if(Array.isArray(this.ot)&&this.ot.length===C.length&&C.every((L,M)=>L===this.ot[M]))return Z}else if(this.ot===C)return Z;return this.ot=Array.isArray(C)?Array.from(C):C,this.render(C,H)}})});var i5=p(()=>{t5()});var p3,A5,a5,o5,C1,F,m3,T1,d5,F1,V2=p(()=>{b();({I:p3}=K2),A5=V=>V,a5=V=>V.strings===void 0,o5=()=>document.createComment(""),C1=(V,C,H)=>{let L=V._$AA.parentNode,M=C===void 0?V._$AB:C._$AA;if(H===void 0){let r=L.insertBefore(o5(),M),e=L.insertBefore(o5(),M);H=new p3(r,e,V,V.options)}else{let r=H._$AB.nextSibling,e=H._$AM,t=e!==V;if(t){let i;H._$AQ?.(V),H._$AM=V,H._$AP!==void 0&&(i=V._$AU)!==e._$AU&&H._$AP(i)}if(r!==M||t){let i=H._$AA;for(;i!==r;){let o=A5(i).nextSibling;A5(L).insertBefore(i,M),i=o}}}return H},F=(V,C,H=V)=>(V._$AI(C,H),V),m3={},T1=(V,C=m3)=>V._$AH=C,d5=V=>V._$AH,F1=V=>{V._$AR(),V._$AA.remove()}});var p5,m5,n5=p(()=>{b();w1();V2();p5=(V,C,H)=>{let L=new Map;for(let M=C;M<=H;M++)L.set(V[M],M);return L},m5=J(class extends T{constructor(V){if(super(V),V.type!==B.CHILD)throw Error("repeat() can only be used in text expressions")}dt(V,C,H){let L;H===void 0?H=C:C!==void 0&&(L=C);let M=[],r=[],e=0;for(let t of V)M[e]=L?L(t,e):e,r[e]=H(t,e),e++;return{values:r,keys:M}}render(V,C,H){return this.dt(V,C,H).values}update(V,[C,H,L]){let M=d5(V),{values:r,keys:e}=this.dt(C,H,L);if(!Array.isArray(M))return this.ut=e,r;let t=this.ut??=[],i=[],o,a,A=0,n=M.length-1,v=0,l=r.length-1;for(;A<=n&&v<=l;)if(M[A]===null)A++;else if(M[n]===null)n--;else if(t[A]===e[v])i[v]=F(M[A],r[v]),A++,v++;else if(t[n]===e[l])i[l]=F(M[n],r[l]),n--,l--;else if(t[A]===e[l])i[l]=F(M[A],r[l]),C1(V,i[l+1],M[A]),A++,l--;else if(t[n]===e[v])i[v]=F(M[n],r[v]),C1(V,M[A],M[n]),n--,v++;else if(o===void 0&&(o=p5(e,v,l),a=p5(t,A,n)),o.has(t[A]))if(o.has(t[n])){let g=a.get(e[v]),N1=g!==void 0?M[g]:null;if(N1===null){let e2=C1(V,M[A]);F(e2,r[v]),i[v]=e2}else i[v]=F(N1,r[v]),C1(V,M[A],N1),M[g]=null;v++}else F1(M[n]),n--;else F1(M[A]),A++;for(;v<=l;){let g=C1(V,i[l+1]);F(g,r[v]),i[v++]=g}for(;A<=n;){let g=M[A++];g!==null&&F1(g)}return this.ut=e,T1(V,i),Z}})});var v5=p(()=>{n5()});var p1,x5=p(()=>{b();w1();V2();p1=J(class extends T{constructor(V){if(super(V),V.type!==B.PROPERTY&&V.type!==B.ATTRIBUTE&&V.type!==B.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!a5(V))throw Error("`live` bindings can only contain a single expression")}render(V){return V}update(V,[C]){if(C===Z||C===d)return C;let H=V.element,L=V.name;if(V.type===B.PROPERTY){if(C===H[L])return Z}else if(V.type===B.BOOLEAN_ATTRIBUTE){if(!!C===H.hasAttribute(L))return Z}else if(V.type===B.ATTRIBUTE&&H.getAttribute(L)===C+"")return Z;return T1(V),C}})});var L2=p(()=>{x5()});function h(V){return m`<svg viewBox="0 0 24 24" aria-hidden="true"><path d=${V}></path></svg>`}function S(V){let C=V.look?.includes("round");return m`<button
    class=${V.look??""}
    aria-label=${C?V.label:d}
    aria-pressed=${V.pressed??d}
    aria-expanded=${V.expanded??d}
    aria-description=${V.note??d}
    title=${V.note??(C?V.label:d)}
    ?disabled=${V.disabled}
    @click=${V.press}
  >
    ${V.icon?h(V.icon):d}${C?d:m`<span>${V.label}</span>`}
  </button>`}function n3(V,C,H,L){return m`<input
    type="range"
    style=${`--filled: ${(C-H.min)/(H.max-H.min)}`}
    aria-label=${V.label}
    aria-valuetext=${L}
    min=${H.min}
    max=${H.max}
    step=${H.step}
    .value=${p1(String(C))}
    ?disabled=${V.disabled}
    @input=${M=>V.drag?.(l5(M))}
    @change=${M=>V.set?.(l5(M))}
  />`}function v3(V,C){let H=M=>{M.preventDefault();let r=M.target.querySelector("input");r&&V.set?.(r.valueAsNumber)},{range:L}=V;return m`<form class="entry" @submit=${H}>
    <input
      type="number"
      required
      aria-label=${V.label}
      placeholder=${L?`${L.min}\u2013${L.max}`:""}
      min=${L?.min??d}
      max=${L?.max??d}
      step=${L?.step??1}
      ?disabled=${V.disabled}
    />
    <button aria-label="${C.get("card_set")}: ${V.label}" ?disabled=${V.disabled}>
      ${C.get("card_set")}
    </button>
  </form>`}function x3(V,C,H){return V.value===void 0?V.isRelative?Z5(V,C):v3(V,C):V.range?n3(V,V.value,V.range,H):Z5(V,C)}function Z5(V,C){let H=(L,M,r)=>S({label:C.get(M,{name:V.label}),icon:r,look:"round",disabled:V.disabled,press:()=>V.step?.(L)});return m`<span class="stepper">
    ${H(-1,"card_lower",s2)}${H(1,"card_raise",g2)}
  </span>`}function S5(V,C){let{value:H}=V,[L,M]=["?",C.get("card_unknown")];return H!==void 0&&(L=V.assumed?`\u2248${H}`:String(H),M=V.assumed?C.get("card_assumed_value",{value:H}):L),m`<div class="level" role="group" aria-label=${V.label}>
    <span class="label" aria-hidden="true">${V.label}</span>
    ${x3(V,C,M)}
    <span class="value" role="img" aria-label=${M} title=${M}>${L}</span>
  </div>`}var l5,Q=p(()=>{"use strict";_();O();L2();l5=V=>V.target.valueAsNumber});var l3,u,R1=p(()=>{"use strict";_();O();Y();E();M1();Q();l3=1500,u=class extends P{constructor(){super(...arguments);this.texts=new V1;this.refusal="";this.working=0;this.isDone=!1;this.drawn=[];this.language=""}setConfig(H){this.config=H}shouldUpdate(H){if(!this.hass||!this.config)return!1;this.followLanguage();let[L,M]=[this.drawn,this.watched()];return this.drawn=M,[...H.keys()].some(r=>r!=="hass")||!this.hasUpdated||L.length!==M.length||L.some((r,e)=>r!==M[e])}followLanguage(){this.language!==this.hass.language&&(this.language=this.hass.language,this.texts=o2(this.hass)??this.texts,L1(this.hass).then(H=>this.texts=H,()=>this.language=""))}async run(H,L,M={}){this.refusal="",this.isDone=!1,this.working++;try{return await t2(this.hass,H,{entity_id:L,...M}),this.isDone=!0,clearTimeout(this.doneTimer),this.doneTimer=window.setTimeout(()=>this.isDone=!1,l3),!0}catch(r){return this.refusal=await i2(this.hass,r)||this.texts.get("card_failed"),!1}finally{this.working--}}renderProgress(){let H=this.working?"card_working":this.isDone&&!this.refusal?"card_done":"";return m`<span class="progress" role="status">${H&&this.texts.get(H)}</span>`}renderRefusal(){return this.refusal?m`<div class="refusal">
      <span role="alert">${this.refusal}</span>
      <button
        class="round"
        aria-label=${this.texts.get("card_dismiss")}
        @click=${()=>this.refusal=""}
      >
        ${h(x2)}
      </button>
    </div>`:d}};x([b1({attribute:!1})],u.prototype,"hass",2),x([c()],u.prototype,"config",2),x([c()],u.prototype,"texts",2),x([c()],u.prototype,"refusal",2),x([c()],u.prototype,"working",2),x([c()],u.prototype,"isDone",2)});function S3(V){let C=V.find(r=>r.entity_id.startsWith("media_player.")),H=V.map(r=>[`${r.entity_id.split(".")[0]}.${r.translation_key}`,r.entity_id]),L=new Map(H.filter(([r])=>Z3.test(r))),M=[...L.values()];return C&&{player:C,parts:L,shown:M,flags:M.filter(r=>r.startsWith("binary_sensor.")),lamps:[...L.keys()].flatMap(r=>/^switch\.(tally.*)/.exec(r)?.[1]??[]).sort()}}function z(V){let C=u5.get(V.entities);if(!C){let H=new Map;for(let M of Object.values(V.entities))M.platform===s&&M.device_id&&H.set(M.device_id,[...H.get(M.device_id)??[],M]);let L=[...H.values()].flatMap(M=>S3(M)??[]);C=new Map(L.map(M=>[M.player.entity_id,M])),u5.set(V.entities,C)}return C}function G(V,C,H){return V.states[C.parts.get(H)??""]}function r2(V,C){return V.states[C]?.attributes.friendly_name??C}function D(V,C){return!!((V?.attributes.supported_features??0)&C)}function m1(V){let C=new Intl.Collator(V.language,{numeric:!0}),H=L=>r2(V,L.player.entity_id);return[...z(V).values()].filter(L=>!L.player.hidden).sort((L,M)=>C.compare(H(L),H(M)))}function D1(V,C){let H=V.states[C.player.entity_id],L=G(V,C,"binary_sensor.connected");if(H?.state==="unavailable"){let M=G(V,C,"binary_sensor.plan_unmet")?.state==="on";return[...L?.state==="unknown"?[]:["unreachable"],...M?["plan_unmet"]:[]]}return C.flags.flatMap(M=>{let r=V.entities[M]?.translation_key??"",e=V.states[M];return(r==="signal"?e?.state==="off"&&H?.state!=="off":e?.state==="on"&&e.attributes.device_class==="problem")?r:[]})}var R,M2,Z3,u5,K=p(()=>{"use strict";E();R={setVolume:4,mute:8,turnOn:128,stepVolume:1024},M2=["contrast","brightness","backlight","chroma","phase","sharpness","aperture"],Z3=new RegExp(["^(media_player|remote|binary_sensor)\\.","^switch\\.(tally.*|power|key_inhibit|remote_control)$","^button\\.(power|nv_ram_save)$","^select\\.(input|channel|control_mode)$",`^number\\.(volume|${M2.join("|")})$`].join("|")),u5=new WeakMap});var H1,s5,c5,O5,E1=p(()=>{"use strict";O();H1=q`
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
    color: color-mix(in srgb, var(--tint) 40%, var(--primary-text-color));
  }
  button[aria-pressed="mixed"]::after {
    content: "?" / "";
    color: var(--secondary-text-color);
  }
  .progress {
    color: var(--secondary-text-color);
    font-size: 0.9em;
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
`,s5=q`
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
  .head,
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
    color: inherit;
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
  button.trouble,
  .notice {
    background: color-mix(in srgb, var(--warning-color) 18%, transparent);
    color: inherit;
    font-weight: 400;
  }
  .trouble svg,
  .notice > svg {
    color: var(--warning-color);
  }
  .notice {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 6px 6px 6px 12px;
    border-radius: 12px;
  }
  .said {
    flex: 1;
  }
  .notice button,
  .lock button,
  .entry button {
    flex: none;
  }
  small {
    display: block;
  }
  .lock {
    color: var(--secondary-text-color);
  }
  .lock button {
    min-height: 32px;
    color: var(--primary-text-color);
  }
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 4px 12px;
    margin: 0 0 8px;
  }
  dt {
    color: var(--secondary-text-color);
  }
  dd {
    min-width: 0;
    margin: 0;
    overflow-wrap: break-word;
  }
  a {
    color: inherit;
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
  .entry {
    display: flex;
    justify-content: end;
    gap: 6px;
    padding: 2px 0;
  }
  .entry input {
    box-sizing: border-box;
    width: 6.5em;
    padding: 0 8px;
    border: 1px solid var(--divider-color);
    border-radius: 12px;
    background: none;
    color: inherit;
    font: inherit;
  }
  .entry button {
    min-height: 32px;
  }
  input[type="range"] {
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
  .digits {
    display: grid;
    grid-template-columns: repeat(3, 64px);
    justify-content: center;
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
`,c5=q`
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
`,O5=q`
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
`});var n1,h5=p(()=>{"use strict";_();O();Y();i5();v5();Q();R1();K();E1();n1=class extends u{constructor(){super(...arguments);this.troubled=[]}getGridOptions(){return{columns:"full",rows:"auto"}}watched(){let H=z(this.hass);return this.troubled=this.config.entities.filter(L=>{let M=H.get(L);return M&&D1(this.hass,M).length}),this.troubled}shouldUpdate(H){for(let L of this.renderRoot.querySelectorAll("pro-monitor-card"))Object.assign(L,{hass:this.hass});return super.shouldUpdate(H)}render(){let H=!this.troubled.length;return m`<h2 class=${H?"calm":""} aria-live="polite">
        ${h(H?d2:S1)}
        ${this.texts.get(H?"dashboard_calm":"dashboard_attention")}
      </h2>
      <div class="cards">
        ${m5(this.troubled,L=>L,L=>m`<pro-monitor-card
              .hass=${this.hass}
              .config=${e5([L],()=>({entity:L,compact:!0}))}
            ></pro-monitor-card>`)}
      </div>`}};n1.styles=[H1,O5],n1=x([w("pro-monitor-attention")],n1)});function g5(V,C,H,L){let M=V.devices[H],r=L?.wanted.map(t=>t.join(": ")).join(", "),e=[["column_model",M?.model],["column_area",V.areas[M?.area_id??""]?.name],["column_serial_number",M?.serial_number],["column_firmware",M?.sw_version],["card_unreachable",L?.failure],["card_plan",r],["reason",L?.causes.join("; ")]].filter(([,t])=>t);return m`<div class="about">
    <dl>
      ${e.map(([t,i])=>m`<dt>${C.get(t??"")}</dt>
            <dd>${i}</dd>`)}
      ${L?.drifted.map(([t,i,o])=>m`<dt>${t}</dt>
            <dd>${C.get("card_drifted",{reference:i,now:o})}</dd>`)}
    </dl>
    ${V.user?.is_admin?m`<a href="/config/devices/device/${H}">${C.get("open_device")}</a>`:d}
  </div>`}var f5=p(()=>{"use strict";O()});function B5(V,C,H){let L=e=>S({label:C.get(`key_${e}`)||e,icon:v1[e],look:e in v1?`${e} ${v1[e]?"round":""}`:"",press:()=>H(e)}),M=V.filter(e=>e!=="keypad_enter"||!V.includes("enter")),r=k5.map(e=>M.includes(e)?L(e):m`<span></span>`);return m`<div class="keypad" role="group" aria-label=${C.get("card_remote")}>
    <div class="cross">
      ${Object.keys(v1).filter(e=>M.includes(e)).map(L)}
    </div>
    ${M.includes("1")?m`<div class="digits">${r}</div>`:d}
    <div class="row">
      ${M.filter(e=>!(e in v1||k5.includes(e))).map(L)}
    </div>
  </div>`}var v1,k5,y5=p(()=>{"use strict";_();O();Q();v1={up:v2,left:m2,enter:void 0,right:n2,down:p2},k5=[..."123456789","keypad_delete","0","keypad_enter"]});function u3(V,C,H,L){let{entity_id:M,attributes:r}=V;if(D(V,R.setVolume)){let i=r.volume_level;return{label:H,value:i===void 0?void 0:Math.round(i*100),assumed:r.assumed_state,range:{min:0,max:100,step:1},set:o=>L("media_player.volume_set",M,{volume_level:o/100})}}let e=i=>L(`media_player.volume_${i>0?"up":"down"}`,M),t=C&&b5(C,H,L);return D(V,R.stepVolume)?{...t,label:H,step:e,isRelative:!0}:void 0}function b5(V,C,H){let{min:L=0,max:M=0,step:r=1,range_documented:e,assumed_state:t}=V.attributes,i=Number.isNaN(Number(V.state))?void 0:Number(V.state),o=a=>H("number.set_value",V.entity_id,{value:a});return{label:C,value:i,set:o,assumed:t,disabled:V.state==="unavailable",range:e===!1?void 0:{min:L,max:M,step:r},step:a=>i!==void 0&&o(i+a*r)}}function P5(V,C,H,L,M){let r=new Map,e=u3(H,G(V,C,"number.volume"),L.entity("number","volume"),M);e&&r.set("volume",e);for(let t of M2){let i=L.entity("number",t),o=G(V,C,`number.${t}`),a=o&&b5(o,i,M);if(H.attributes.stepped_levels?.includes(t)){let A=n=>M(`${s}.step`,H.entity_id,{level:t,amount:n});r.set(t,{...a,label:i,step:A,isRelative:!0})}else a&&r.set(t,a)}return r}var w5=p(()=>{"use strict";E();K()});function s3(V,C){let H=V("select.control_mode"),M=H??V("switch.key_inhibit")??(V("button.nv_ram_save")&&V("switch.remote_control"));if(!M||M.state==="unavailable")return;let r=H?!T5.includes(H.state):M.state==="on",e=t=>H?C("select.select_option",H.entity_id,{option:t?"remote":T5[0]}):C(`switch.turn_${t?"on":"off"}`,M.entity_id);return{entity:M,isLocked:M.state==="unknown"?void 0:r,set:e}}function F5(V,C,H){let L=s3(V,H);if(!L)return d;let{entity:M,isLocked:r,set:e}=L,t=C.get(r===void 0?"card_lock_unknown":r?"card_locked":"card_unlocked"),i=M.attributes.assumed_state&&r!==void 0,o=r===void 0?[!0,!1]:[!r];return m`<div class="row lock">
    ${h(r===void 0?u2:r?Z2:S2)}
    <span class="said">${i?C.get("card_assumed_value",{value:t}):t}</span>
    ${o.map(a=>S({label:C.get(a?"card_lock":"card_unlock"),press:()=>e(a)}))}
  </div>`}function R5(V,C,H){let L=V("button.nv_ram_save");return!L||V("binary_sensor.unsaved_changes")?.state!=="on"?d:m`<div class="notice" role="status">
    ${h(l2)}
    <span class="said"
      >${C.get("card_unsaved")}<small>${C.get("card_unsaved_why")}</small></span
    >
    ${S({label:C.get("card_save"),press:()=>H("button.press",L.entity_id)})}
  </div>`}var T5,D5=p(()=>{"use strict";_();O();Q();T5=["main_and_remote","main"]});var E5,_5,c3,O3,y,$5=p(()=>{"use strict";_();O();Y();L2();E();M1();f5();Q();R1();y5();w5();K();D5();E1();E5=16,_5=3,c3=500,O3=["starting","busy","stopping"],y=class extends u{constructor(){super(...arguments);this.open={};this.moved={};this.entity=H=>this.monitor&&G(this.hass,this.monitor,H)}static getStubConfig(H){return{entity:m1(H)[0]?.player.entity_id??""}}static async getConfigForm(){let H=await Z1();return{schema:[{name:"entity",required:!0,selector:{entity:{filter:{integration:s,domain:"media_player"}}}},{name:"name",selector:{text:{}}},{name:"compact",selector:{boolean:{}}}],computeLabel:({name:M})=>H.get(`card_option_${M}`)}}getCardSize(){return this.config.compact?2:6}getGridOptions(){return{columns:12,min_columns:9,rows:"auto"}}get monitor(){return z(this.hass).get(this.config.entity)}watched(){return this.monitor?.shown.map(H=>this.hass.states[H])??[]}render(){let{monitor:H,texts:L,config:M}=this,r=this.hass.states[M.entity];if(!H||!r){let A=M.entity?"card_not_a_monitor":"card_choose";return m`<ha-card><p>${L.get(A,{entity:M.entity})}</p></ha-card>`}let e=M.name||r2(this.hass,M.entity),t=D1(this.hass,H),i=H.lamps.filter(A=>this.entity(`switch.${A}`)?.state==="on"),o=r.state==="unavailable",a=o?"away":t.length?"troubled":r.state;return m`<ha-card class=${[a,...i].join(" ")} role="group" aria-label=${e}>
      <div class="head">
        <button class="title" aria-expanded=${!!this.open.about} @click=${this.toggleAbout}>
          <span class="badge">${h(this.picture(r))}</span>
          <span class="words">
            <span class="name">${e}</span>
            <span class="status" aria-live="polite">${this.status(r,t)}</span>
          </span>
        </button>
        ${this.renderProgress()}${this.renderPower(r)}
      </div>
      ${this.renderTroubles(t)}
      ${this.open.about?g5(this.hass,L,H.player.device_id??"",this.troubles):d}
      ${this.renderRefusal()}${R5(this.entity,L,this.run.bind(this))}
      ${M.compact||o?d:this.renderControls(H,r)}
    </ha-card>`}sourceName(H,L){let M=this.entity("select.input")?"input":"channel",r=H.attributes.source_list?.indexOf(L)??-1,e=this.entity(`select.${M}`)?.attributes.options?.[r];return e&&e!==L&&this.texts.option(M,e)||L}picture(H){return H.state==="unavailable"?h2:this.entity("binary_sensor.connected")?c2:O2}status(H,L){let{texts:M}=this,r=this.entity("binary_sensor.connected")?.attributes.activity??"";if(H.state==="unavailable")return M.get(L.length?"card_unreachable":"card_connecting");if(O3.includes(r))return M.get(`card_${r}`);let e=(A,n)=>n?M.get("card_assumed_value",{value:A}):A;if(H.state==="off")return e(M.get("card_standby"),this.entity("switch.power")?.attributes.assumed_state);let{source:t,assumed_state:i}=H.attributes,o=this.entity("binary_sensor.signal")?.state==="on",a=this.entity("binary_sensor.connected")?.attributes.only_sends;return[t?e(this.sourceName(H,t),i):M.get("card_input_unknown"),o&&M.get("card_signal"),a&&M.get("card_only_sends")].filter(Boolean).join(" \xB7 ")}async toggleAbout(){if(this.open={...this.open,about:!this.open.about},this.troubles=void 0,this.open.about){let H=W1(this.hass,"troubles",{device_id:this.monitor?.player.device_id});this.troubles=await H.catch(()=>{})}}async switchPower(H){let{entity:L}=this.config,M=await this.run(`media_player.turn_${H}`,L);await new Promise(r=>setTimeout(r,c3)),M&&this.hass.states[L]?.state==="unavailable"&&(this.refusal=this.texts.get("card_no_answer"))}renderPower(H){let L=this.texts.entity("switch","power"),M=this.entity("button.power");if(!D(H,R.turnOn))return M?S({label:L,icon:U1,look:"round",press:()=>M&&this.run("button.press",M.entity_id)}):d;let r=t=>()=>this.switchPower(t);if(["on","off"].includes(H.state)&&!this.entity("switch.power")?.attributes.assumed_state){let t=H.state==="on",i=r(t?"off":"on");return S({label:L,icon:f2,look:"round",pressed:t,press:i})}return[...H.state==="unavailable"?[]:[["off",B2]],["on",U1]].map(([t,i])=>S({label:this.texts.get(`card_turn_${t}`),icon:i,look:"round",press:r(t)}))}renderTroubles(H){let L=H.filter(e=>e!=="unreachable").map(e=>e==="signal"?this.texts.get("card_no_signal"):this.texts.entity("binary_sensor",e));if(!L.length)return d;let M=!!this.open.about,r=()=>this.toggleAbout();return m`<div class="row" role="status">
      ${L.map(e=>S({label:e,icon:S1,look:"trouble",expanded:M,press:r}))}
    </div>`}renderControls(H,L){if(L.state==="off"&&!this.entity("switch.power")?.attributes.assumed_state)return this.renderInputs(L);let M=[...P5(this.hass,H,L,this.texts,this.run.bind(this))],r=this.open.levels?M:M.slice(0,_5),e=this.entity("remote.menu_keys"),t=i=>e&&this.run("remote.send_command",e.entity_id,{command:i});return m`${this.renderInputs(L)}
      ${r.length?m`<div class="levels">
              ${r.map(([i,o])=>this.renderLevel(i,o))}
            </div>`:d}
      <div class="row tools">
        ${H.lamps.map(i=>this.renderLamp(i))}${this.renderMute(L)}
        <span class="gap"></span>
        ${M.length>_5?this.renderOpener("levels",y2):d}
        ${e?this.renderOpener("remote",k2):d}
      </div>
      ${F5(this.entity,this.texts,this.run.bind(this))}
      ${this.open.remote?B5(e?.attributes.commands??[],this.texts,t):d}`}renderInputs(H){let{source:L,source_list:M=[],assumed_state:r}=H.attributes,e=this.texts.entity("select","input"),t=M.length>E5,i=o=>S({label:this.sourceName(H,o),pressed:o===L,look:o===this.wantedSource?"wanted":r?"assumed":"",note:o===L&&r?this.texts.get("card_assumed"):void 0,press:()=>this.select(H,o)});return m`<div class="row inputs" role="group" aria-label=${e}>
      ${M.slice(0,t?E5/2:void 0).map(i)}
      ${t?m`<select
              aria-label=${e}
              @change=${o=>this.select(H,o.target.value)}
            >
              <option disabled .selected=${p1(!L)}>${e}</option>
              ${M.map(o=>m`<option .value=${o} .selected=${p1(o===L)}>
                    ${this.sourceName(H,o)}
                  </option>`)}
            </select>`:d}
    </div>`}async select(H,L){this.wantedSource=L,(H.state!=="off"||await this.run("media_player.turn_on",H.entity_id))&&this.wantedSource===L&&await this.run("media_player.select_source",H.entity_id,{source:L}),this.wantedSource===L&&(this.wantedSource=void 0)}renderLevel(H,L){let M=e=>{this.moved={...this.moved,[H]:e}},r=async e=>{M(e),await L.set?.(e),this.moved[H]===e&&M(void 0)};return S5({...L,value:this.moved[H]??L.value,drag:M,set:r},this.texts)}renderLamp(H){let L=this.entity(`switch.${H}`);if(!L)return d;let M={on:!0,off:!1}[L.state];return S({...this.toggle(this.texts.entity("switch",H),M,L,H),icon:a2,disabled:L.state==="unavailable",press:()=>this.run(`switch.turn_${M?"off":"on"}`,L.entity_id)})}renderMute(H){if(!D(H,R.mute))return d;let L=H.attributes.is_volume_muted;return S({...this.toggle(this.texts.entity("switch","mute"),L,H),icon:b2,press:()=>this.run("media_player.volume_mute",H.entity_id,{is_volume_muted:!L})})}toggle(H,L,M,r=""){if(L===void 0){let t=this.texts.get("card_unknown");return{label:H,pressed:"mixed",look:r,note:t}}let e=M.attributes.assumed_state?this.texts.get("card_assumed"):void 0;return{label:H,pressed:L,look:`${r} ${e?"assumed":""}`,note:e}}renderOpener(H,L){return S({label:this.texts.get(`card_${H}`),icon:L,look:"round",expanded:!!this.open[H],press:()=>this.open={...this.open,[H]:!this.open[H]}})}};y.styles=[H1,s5],x([c()],y.prototype,"open",2),x([c()],y.prototype,"troubles",2),x([c()],y.prototype,"moved",2),x([c()],y.prototype,"wantedSource",2),y=x([w("pro-monitor-card")],y)});var x1,N5=p(()=>{"use strict";O();Y();Q();R1();K();E1();x1=class extends u{getGridOptions(){return{columns:"full",rows:"auto"}}watched(){return this.config.entities.filter(C=>D(this.hass.states[C],R.turnOn))}render(){let{name:C,icon:H}=this.config,L=this.watched(),M=r=>S({label:this.texts.get(`dashboard_all_${r}`),press:()=>this.run(`media_player.turn_${r}`,L)});return m`<div class="line" role="group" aria-label=${C}>
        ${H?m`<ha-icon .icon=${H}></ha-icon>`:d}
        <h3>${C}</h3>
        ${this.renderProgress()} ${L.length?["on","off"].map(M):d}
      </div>
      ${this.renderRefusal()}`}};x1.styles=[H1,c5],x1=x([w("pro-monitor-heading")],x1)});function $1(V,C=1){return{type:"grid",column_span:C,cards:V}}function W5(V,C,H){return $1([{type:"custom:pro-monitor-heading",name:V,icon:C??void 0,entities:H},...H.map(L=>({type:"custom:pro-monitor-card",entity:L}))],Math.min(H.length,_1))}function I5(V,C){return $1([{type:"heading",heading:V,icon:C??void 0}],_1)}function h3(V,C){let H=new Map,L=m1(V);for(let{player:a}of L){let A=a.area_id??V.devices[a.device_id??""]?.area_id??"",n=A in V.areas?A:"";H.set(n,[...H.get(n)??[],a.entity_id])}let M=Object.values(V.areas).filter(a=>H.has(a.area_id)),r=a=>W5(a.name,a.icon,H.get(a.area_id)??[]),e=Object.values(V.floors).flatMap(a=>{let A=M.filter(n=>n.floor_id===a.floor_id);return A.length?[I5(a.name,a.icon),...A.map(r)]:[]}),t=M.filter(a=>!V.floors[a.floor_id??""]).map(r),i=H.get("");if(i){let a=C.get(M.length?"dashboard_no_area":"dashboard_title");t.push(W5(a,null,i))}let o=L.map(({player:a})=>a.entity_id);return[$1([{type:"custom:pro-monitor-attention",entities:o}],_1),...e,...e.length&&t.length?[I5(C.get("dashboard_elsewhere"))]:[],...t]}function g3(V){let C=`[${V.get("dashboard_add")}](/config/integrations/dashboard/add?domain=${s})`;return[$1([{type:"markdown",content:`${V.get("dashboard_empty")}

${C}`}])]}var _1,l1,U5=p(()=>{"use strict";Y();E();M1();K();_1=4;l1=class extends HTMLElement{static getCreateSuggestions(){return{title:"Pro Monitor",icon:"mdi:monitor"}}static async generate(C,H){let L=await L1(H),M=m1(H).length?h3(H,L):g3(L);return{views:[{title:L.get("dashboard_title"),path:"monitors",type:"sections",max_columns:_1,sections:M}]}}};l1.noEditor=!0,l1=x([w("ll-strategy-dashboard-pro-monitor")],l1)});var f3={};var Q5,G5,z5,K5=p(()=>{"use strict";M1();h5();$5();N5();K();U5();Q5={name:"Pro Monitor",description:""},G5={...Q5,type:"pro-monitor-card",preview:!0,getEntitySuggestion:(V,C)=>z(V).has(C)?{config:{type:"custom:pro-monitor-card",entity:C}}:null},z5={...Q5,type:"pro-monitor",strategyType:"dashboard"};(window.customCards??=[]).push(G5);(window.customStrategies??=[]).push(z5);Z1().then(V=>{G5.description=V.get("card_description"),z5.description=V.get("dashboard_description")})});customElements.whenDefined("home-assistant").then(()=>Promise.resolve().then(()=>(K5(),f3)));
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
