var p3=Object.defineProperty;var m3=Object.getOwnPropertyDescriptor;var p=(L,C,H)=>()=>{if(H)throw H[0];try{return L&&(C=L(L=0)),C}catch(V){throw H=[V],V}};var x=(L,C,H,V)=>{for(var M=V>1?void 0:V?m3(C,H):C,r=L.length-1,e;r>=0;r--)(e=L[r])&&(M=(V?e(C,H,M):e(M))||M);return V&&M&&p3(C,H,M),M};function m2(L){return!!(L?.user&&L.entities&&L.devices&&L.areas&&L.floors)}function O1(L,C,H){return L.callWS({type:`${Z}/${C}`,language:L.language,...H})}function n2(L,C,H){return O1(L,"run",{action:C,data:H})}async function v2(L,C){let{message:H="",translation_domain:V,translation_key:M,...r}=C,e=r.translation_placeholders??{},t={name:"",entity_id:null,outcome:"failed",reason:H};return V===Z?O1(L,"explain",{key:M,placeholders:e}).catch(()=>t):t}var Z,f=p(()=>{"use strict";Z="pro_monitor"});async function v3(L,C){let H=await Promise.all(["common","entity"].map(V=>L.callWS({type:"frontend/get_translations",language:C,category:V,integration:[Z]})));return new M1(Object.fromEntries(H.flatMap(V=>Object.entries(V.resources))))}function r1(L){let{language:C}=L,H=K1.get(C);return H||(H=v3(L,C),K1.set(C,H),H.then(V=>x2.set(C,V),()=>K1.delete(C))),H}function l2(L){return x2.get(L.language)}async function h1(){for(;;){let L=document.querySelector("home-assistant")?.hass;if(L?.connection)return r1(L);await new Promise(C=>setTimeout(C,n3))}}var M1,n3,K1,x2,e1=p(()=>{"use strict";f();M1=class{constructor(C={}){this.resources=C}get(C,H={}){return this.fill(`common.${C}`,H)}entity(C,H){return this.fill(`entity.${C}.${H}.name`,{})}option(C,H){return this.fill(`entity.select.${C}.state.${H}`,{})}fill(C,H){return(this.resources[`component.${Z}.${C}`]??"").replace(/\{(\w+)\}/g,(M,r)=>String(H[r]??""))}},n3=200,K1=new Map,x2=new Map});var Z2,g1,s2,u2,S2,c2,O2,h2,g2,f2,k2,y2,b2,B2,w2,P2,T2,q1,F2,R2,D2,E2,_2,X=p(()=>{Z2="M6,6.9L3.87,4.78L5.28,3.37L7.4,5.5L6,6.9M13,1V4H11V1H13M20.13,4.78L18,6.9L16.6,5.5L18.72,3.37L20.13,4.78M4.5,10.5V12.5H1.5V10.5H4.5M19.5,10.5H22.5V12.5H19.5V10.5M6,20H18A2,2 0 0,1 20,22H4A2,2 0 0,1 6,20M12,5A6,6 0 0,1 18,11V19H6V11A6,6 0 0,1 12,5Z",g1="M11,15H13V17H11V15M11,7H13V13H11V7M12,2C6.47,2 2,6.5 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12A10,10 0 0,0 12,2M12,20A8,8 0 0,1 4,12A8,8 0 0,1 12,4A8,8 0 0,1 20,12A8,8 0 0,1 12,20Z",s2="M12 2C6.5 2 2 6.5 2 12S6.5 22 12 22 22 17.5 22 12 17.5 2 12 2M12 20C7.59 20 4 16.41 4 12S7.59 4 12 4 20 7.59 20 12 16.41 20 12 20M16.59 7.58L10 14.17L7.41 11.59L6 13L10 17L18 9L16.59 7.58Z",u2="M7.41,8.58L12,13.17L16.59,8.58L18,10L12,16L6,10L7.41,8.58Z",S2="M15.41,16.58L10.83,12L15.41,7.41L14,6L8,12L14,18L15.41,16.58Z",c2="M8.59,16.58L13.17,12L8.59,7.41L10,6L16,12L10,18L8.59,16.58Z",O2="M7.41,15.41L12,10.83L16.59,15.41L18,14L12,8L6,14L7.41,15.41Z",h2="M15 3H3C1.9 3 1 3.9 1 5V19C1 20.1 1.9 21 3 21H17C18.1 21 19 20.1 19 19V7L15 3M17 19H3V5H14.2L17 7.8V19M10 12C8.3 12 7 13.3 7 15S8.3 18 10 18 13 16.7 13 15 11.7 12 10 12M4 6H13V10H4V6M23 13H21V7H23V13M23 17H21V15H23V17Z",g2="M17 3H5C3.89 3 3 3.9 3 5V19C3 20.1 3.89 21 5 21H19C20.1 21 21 20.1 21 19V7L17 3M19 19H5V5H16.17L19 7.83V19M12 12C10.34 12 9 13.34 9 15S10.34 18 12 18 15 16.66 15 15 13.66 12 12 12M6 6H15V10H6V6Z",f2="M12,17A2,2 0 0,0 14,15C14,13.89 13.1,13 12,13A2,2 0 0,0 10,15A2,2 0 0,0 12,17M18,8A2,2 0 0,1 20,10V20A2,2 0 0,1 18,22H6A2,2 0 0,1 4,20V10C4,8.89 4.9,8 6,8H7V6A5,5 0 0,1 12,1A5,5 0 0,1 17,6V8H18M12,3A3,3 0 0,0 9,6V8H15V6A3,3 0 0,0 12,3Z",k2="M10 13C11.1 13 12 13.89 12 15C12 16.11 11.11 17 10 17S8 16.11 8 15 8.9 13 10 13M18 1C15.24 1 13 3.24 13 6V8H4C2.9 8 2 8.9 2 10V20C2 21.1 2.9 22 4 22H16C17.1 22 18 21.1 18 20V10C18 8.9 17.1 8 16 8H15V6C15 4.34 16.34 3 18 3S21 4.34 21 6V8H23V6C23 3.24 20.76 1 18 1M16 10V20H4V10H16Z",y2="M12,1A5,5 0 0,0 7,6V8H6A2,2 0 0,0 4,10V20A2,2 0 0,0 6,22H18A2,2 0 0,0 20,20V10A2,2 0 0,0 18,8H17V6A5,5 0 0,0 12,1M12,2.9C13.71,2.9 15.1,4.29 15.1,6V8H8.9V6C8.9,4.29 10.29,2.9 12,2.9M12.19,10.5C13.13,10.5 13.88,10.71 14.42,11.12C14.96,11.54 15.23,12.1 15.23,12.8C15.23,13.24 15.08,13.63 14.79,14C14.5,14.36 14.12,14.64 13.66,14.85C13.4,15 13.23,15.15 13.14,15.32C13.05,15.5 13,15.72 13,16H11C11,15.5 11.1,15.16 11.29,14.92C11.5,14.68 11.84,14.4 12.36,14.08C12.62,13.94 12.83,13.76 13,13.54C13.14,13.33 13.22,13.08 13.22,12.8C13.22,12.5 13.13,12.28 12.95,12.11C12.77,11.93 12.5,11.85 12.19,11.85C11.92,11.85 11.7,11.92 11.5,12.06C11.34,12.2 11.24,12.41 11.24,12.69H9.27C9.22,12 9.5,11.4 10.05,11.04C10.59,10.68 11.3,10.5 12.19,10.5M11,17H13V19H11V17Z",b2="M19,13H5V11H19V13Z",B2="M21,16H3V4H21M21,2H3C1.89,2 1,2.89 1,4V16A2,2 0 0,0 3,18H10V20H8V22H16V20H14V18H21A2,2 0 0,0 23,16V4C23,2.89 22.1,2 21,2Z",w2="M22,17V7H6V17H22M22,5A2,2 0 0,1 24,7V17C24,18.11 23.1,19 22,19H16V21H18V23H10V21H12V19H6C4.89,19 4,18.11 4,17V7A2,2 0 0,1 6,5H22M2,3V15H0V3A2,2 0 0,1 2,1H20V3H2Z",P2="M14,18V20H16V22H8V20H10V18H3A2,2 0 0,1 1,16V4L0,3L1.41,1.58L22.16,22.34L20.75,23.75L15,18H14M3,16H13L3,6V16M21,2A2,2 0 0,1 23,4V16A2,2 0 0,1 21,18H20.66L18.66,16H21V4H6.66L4.66,2H21Z",T2="M19,13H13V19H11V13H5V11H11V5H13V11H19V13Z",q1="M16.56,5.44L15.11,6.89C16.84,7.94 18,9.83 18,12A6,6 0 0,1 12,18A6,6 0 0,1 6,12C6,9.83 7.16,7.94 8.88,6.88L7.44,5.44C5.36,6.88 4,9.28 4,12A8,8 0 0,0 12,20A8,8 0 0,0 20,12C20,9.28 18.64,6.88 16.56,5.44M13,3H11V13H13",F2="M13,3H11V13H13V3M17.83,5.17L16.41,6.59C18.05,7.91 19,9.9 19,12A7,7 0 0,1 12,19C8.14,19 5,15.88 5,12C5,9.91 5.95,7.91 7.58,6.58L6.17,5.17C2.38,8.39 1.92,14.07 5.14,17.86C8.36,21.64 14.04,22.1 17.83,18.88C19.85,17.17 21,14.65 21,12C21,9.37 19.84,6.87 17.83,5.17Z",R2="M12,0C8.96,0 6.21,1.23 4.22,3.22L5.63,4.63C7.26,3 9.5,2 12,2C14.5,2 16.74,3 18.36,4.64L19.77,3.23C17.79,1.23 15.04,0 12,0M7.05,6.05L8.46,7.46C9.37,6.56 10.62,6 12,6C13.38,6 14.63,6.56 15.54,7.46L16.95,6.05C15.68,4.78 13.93,4 12,4C10.07,4 8.32,4.78 7.05,6.05M12,15A2,2 0 0,1 10,13A2,2 0 0,1 12,11A2,2 0 0,1 14,13A2,2 0 0,1 12,15M15,9H9A1,1 0 0,0 8,10V22A1,1 0 0,0 9,23H15A1,1 0 0,0 16,22V10A1,1 0 0,0 15,9Z",D2="M23,12H17V10L20.39,6H17V4H23V6L19.62,10H23V12M15,16H9V14L12.39,10H9V8H15V10L11.62,14H15V16M7,20H1V18L4.39,14H1V12H7V14L3.62,18H7V20Z",E2="M8 13C6.14 13 4.59 14.28 4.14 16H2V18H4.14C4.59 19.72 6.14 21 8 21S11.41 19.72 11.86 18H22V16H11.86C11.41 14.28 9.86 13 8 13M8 19C6.9 19 6 18.1 6 17C6 15.9 6.9 15 8 15S10 15.9 10 17C10 18.1 9.1 19 8 19M19.86 6C19.41 4.28 17.86 3 16 3S12.59 4.28 12.14 6H2V8H12.14C12.59 9.72 14.14 11 16 11S19.41 9.72 19.86 8H22V6H19.86M16 9C14.9 9 14 8.1 14 7C14 5.9 14.9 5 16 5S18 5.9 18 7C18 8.1 17.1 9 16 9Z",_2="M12,4L9.91,6.09L12,8.18M4.27,3L3,4.27L7.73,9H3V15H7L12,20V13.27L16.25,17.53C15.58,18.04 14.83,18.46 14,18.7V20.77C15.38,20.45 16.63,19.82 17.68,18.96L19.73,21L21,19.73L12,10.73M19,12C19,12.94 18.8,13.82 18.46,14.64L19.97,16.15C20.62,14.91 21,13.5 21,12C21,7.72 18,4.14 14,3.23V5.29C16.89,6.15 19,8.83 19,12M16.5,12C16.5,10.23 15.5,8.71 14,7.97V10.18L16.45,12.63C16.5,12.43 16.5,12.21 16.5,12Z"});var f1,k1,j1,$2,t1,N2,T,W2,X1,J1=p(()=>{f1=globalThis,k1=f1.ShadowRoot&&(f1.ShadyCSS===void 0||f1.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,j1=Symbol(),$2=new WeakMap,t1=class{constructor(C,H,V){if(this._$cssResult$=!0,V!==j1)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=C,this.t=H}get styleSheet(){let C=this.o,H=this.t;if(k1&&C===void 0){let V=H!==void 0&&H.length===1;V&&(C=$2.get(H)),C===void 0&&((this.o=C=new CSSStyleSheet).replaceSync(this.cssText),V&&$2.set(H,C))}return C}toString(){return this.cssText}},N2=L=>new t1(typeof L=="string"?L:L+"",void 0,j1),T=(L,...C)=>{let H=L.length===1?L[0]:C.reduce((V,M,r)=>V+(e=>{if(e._$cssResult$===!0)return e.cssText;if(typeof e=="number")return e;throw Error("Value passed to 'css' function must be a 'css' function result: "+e+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(M)+L[r+1],L[0]);return new t1(H,L,j1)},W2=(L,C)=>{if(k1)L.adoptedStyleSheets=C.map(H=>H instanceof CSSStyleSheet?H:H.styleSheet);else for(let H of C){let V=document.createElement("style"),M=f1.litNonce;M!==void 0&&V.setAttribute("nonce",M),V.textContent=H.cssText,L.appendChild(V)}},X1=k1?L=>L:L=>L instanceof CSSStyleSheet?(C=>{let H="";for(let V of C.cssRules)H+=V.cssText;return N2(H)})(L):L});var x3,l3,Z3,s3,u3,S3,y1,I2,c3,O3,i1,o1,b1,U2,k,A1=p(()=>{J1();J1();({is:x3,defineProperty:l3,getOwnPropertyDescriptor:Z3,getOwnPropertyNames:s3,getOwnPropertySymbols:u3,getPrototypeOf:S3}=Object),y1=globalThis,I2=y1.trustedTypes,c3=I2?I2.emptyScript:"",O3=y1.reactiveElementPolyfillSupport,i1=(L,C)=>L,o1={toAttribute(L,C){switch(C){case Boolean:L=L?c3:null;break;case Object:case Array:L=L==null?L:JSON.stringify(L)}return L},fromAttribute(L,C){let H=L;switch(C){case Boolean:H=L!==null;break;case Number:H=L===null?null:Number(L);break;case Object:case Array:try{H=JSON.parse(L)}catch{H=null}}return H}},b1=(L,C)=>!x3(L,C),U2={attribute:!0,type:String,converter:o1,reflect:!1,useDefault:!1,hasChanged:b1};Symbol.metadata??=Symbol("metadata"),y1.litPropertyMetadata??=new WeakMap;k=class extends HTMLElement{static addInitializer(C){this._$Ei(),(this.l??=[]).push(C)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(C,H=U2){if(H.state&&(H.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(C)&&((H=Object.create(H)).wrapped=!0),this.elementProperties.set(C,H),!H.noAccessor){let V=Symbol(),M=this.getPropertyDescriptor(C,V,H);M!==void 0&&l3(this.prototype,C,M)}}static getPropertyDescriptor(C,H,V){let{get:M,set:r}=Z3(this.prototype,C)??{get(){return this[H]},set(e){this[H]=e}};return{get:M,set(e){let t=M?.call(this);r?.call(this,e),this.requestUpdate(C,t,V)},configurable:!0,enumerable:!0}}static getPropertyOptions(C){return this.elementProperties.get(C)??U2}static _$Ei(){if(this.hasOwnProperty(i1("elementProperties")))return;let C=S3(this);C.finalize(),C.l!==void 0&&(this.l=[...C.l]),this.elementProperties=new Map(C.elementProperties)}static finalize(){if(this.hasOwnProperty(i1("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(i1("properties"))){let H=this.properties,V=[...s3(H),...u3(H)];for(let M of V)this.createProperty(M,H[M])}let C=this[Symbol.metadata];if(C!==null){let H=litPropertyMetadata.get(C);if(H!==void 0)for(let[V,M]of H)this.elementProperties.set(V,M)}this._$Eh=new Map;for(let[H,V]of this.elementProperties){let M=this._$Eu(H,V);M!==void 0&&this._$Eh.set(M,H)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(C){let H=[];if(Array.isArray(C)){let V=new Set(C.flat(1/0).reverse());for(let M of V)H.unshift(X1(M))}else C!==void 0&&H.push(X1(C));return H}static _$Eu(C,H){let V=H.attribute;return V===!1?void 0:typeof V=="string"?V:typeof C=="string"?C.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(C=>this.enableUpdating=C),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(C=>C(this))}addController(C){(this._$EO??=new Set).add(C),this.renderRoot!==void 0&&this.isConnected&&C.hostConnected?.()}removeController(C){this._$EO?.delete(C)}_$E_(){let C=new Map,H=this.constructor.elementProperties;for(let V of H.keys())this.hasOwnProperty(V)&&(C.set(V,this[V]),delete this[V]);C.size>0&&(this._$Ep=C)}createRenderRoot(){let C=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return W2(C,this.constructor.elementStyles),C}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(C=>C.hostConnected?.())}enableUpdating(C){}disconnectedCallback(){this._$EO?.forEach(C=>C.hostDisconnected?.())}attributeChangedCallback(C,H,V){this._$AK(C,V)}_$ET(C,H){let V=this.constructor.elementProperties.get(C),M=this.constructor._$Eu(C,V);if(M!==void 0&&V.reflect===!0){let r=(V.converter?.toAttribute!==void 0?V.converter:o1).toAttribute(H,V.type);this._$Em=C,r==null?this.removeAttribute(M):this.setAttribute(M,r),this._$Em=null}}_$AK(C,H){let V=this.constructor,M=V._$Eh.get(C);if(M!==void 0&&this._$Em!==M){let r=V.getPropertyOptions(M),e=typeof r.converter=="function"?{fromAttribute:r.converter}:r.converter?.fromAttribute!==void 0?r.converter:o1;this._$Em=M;let t=e.fromAttribute(H,r.type);this[M]=t??this._$Ej?.get(M)??t,this._$Em=null}}requestUpdate(C,H,V,M=!1,r){if(C!==void 0){let e=this.constructor;if(M===!1&&(r=this[C]),V??=e.getPropertyOptions(C),!((V.hasChanged??b1)(r,H)||V.useDefault&&V.reflect&&r===this._$Ej?.get(C)&&!this.hasAttribute(e._$Eu(C,V))))return;this.C(C,H,V)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(C,H,{useDefault:V,reflect:M,wrapped:r},e){V&&!(this._$Ej??=new Map).has(C)&&(this._$Ej.set(C,e??H??this[C]),r!==!0||e!==void 0)||(this._$AL.has(C)||(this.hasUpdated||V||(H=void 0),this._$AL.set(C,H)),M===!0&&this._$Em!==C&&(this._$Eq??=new Set).add(C))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(H){Promise.reject(H)}let C=this.scheduleUpdate();return C!=null&&await C,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[M,r]of this._$Ep)this[M]=r;this._$Ep=void 0}let V=this.constructor.elementProperties;if(V.size>0)for(let[M,r]of V){let{wrapped:e}=r,t=this[M];e!==!0||this._$AL.has(M)||t===void 0||this.C(M,void 0,r,t)}}let C=!1,H=this._$AL;try{C=this.shouldUpdate(H),C?(this.willUpdate(H),this._$EO?.forEach(V=>V.hostUpdate?.()),this.update(H)):this._$EM()}catch(V){throw C=!1,this._$EM(),V}C&&this._$AE(H)}willUpdate(C){}_$AE(C){this._$EO?.forEach(H=>H.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(C)),this.updated(C)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(C){return!0}update(C){this._$Eq&&=this._$Eq.forEach(H=>this._$ET(H,this[H])),this._$EM()}updated(C){}firstUpdated(C){}};k.elementStyles=[],k.shadowRootOptions={mode:"open"},k[i1("elementProperties")]=new Map,k[i1("finalized")]=new Map,O3?.({ReactiveElement:k}),(y1.reactiveElementVersions??=[]).push("2.1.2")});function C5(L,C){if(!L2(L)||!L.hasOwnProperty("raw"))throw Error("invalid template strings array");return G2!==void 0?G2.createHTML(C):C}function K(L,C,H=L,V){if(C===s)return C;let M=V!==void 0?H._$Co?.[V]:H._$Cl,r=p1(C)?void 0:C._$litDirective$;return M?.constructor!==r&&(M?._$AO?.(!1),r===void 0?M=void 0:(M=new r(L),M._$AT(L,H,V)),V!==void 0?(H._$Co??=[])[V]=M:H._$Cl=M),M!==void 0&&(C=K(L,M._$AS(L,C.values),M,V)),C}var C2,Q2,B1,G2,H2,y,V2,h3,z,d1,p1,L2,J2,Y1,a1,z2,K2,Q,q2,j2,Y2,M2,d,o0,A0,s,a,X2,G,H5,m1,w1,J,q,P1,T1,F1,R1,V5,g3,L5,F=p(()=>{C2=globalThis,Q2=L=>L,B1=C2.trustedTypes,G2=B1?B1.createPolicy("lit-html",{createHTML:L=>L}):void 0,H2="$lit$",y=`lit$${Math.random().toFixed(9).slice(2)}$`,V2="?"+y,h3=`<${V2}>`,z=document,d1=()=>z.createComment(""),p1=L=>L===null||typeof L!="object"&&typeof L!="function",L2=Array.isArray,J2=L=>L2(L)||typeof L?.[Symbol.iterator]=="function",Y1=`[ 	
\f\r]`,a1=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,z2=/-->/g,K2=/>/g,Q=RegExp(`>|${Y1}(?:([^\\s"'>=/]+)(${Y1}*=${Y1}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),q2=/'/g,j2=/"/g,Y2=/^(?:script|style|textarea|title)$/i,M2=L=>(C,...H)=>({_$litType$:L,strings:C,values:H}),d=M2(1),o0=M2(2),A0=M2(3),s=Symbol.for("lit-noChange"),a=Symbol.for("lit-nothing"),X2=new WeakMap,G=z.createTreeWalker(z,129);H5=(L,C)=>{let H=L.length-1,V=[],M,r=C===2?"<svg>":C===3?"<math>":"",e=a1;for(let t=0;t<H;t++){let i=L[t],A,m,o=-1,n=0;for(;n<i.length&&(e.lastIndex=n,m=e.exec(i),m!==null);)n=e.lastIndex,e===a1?m[1]==="!--"?e=z2:m[1]!==void 0?e=K2:m[2]!==void 0?(Y2.test(m[2])&&(M=RegExp("</"+m[2],"g")),e=Q):m[3]!==void 0&&(e=Q):e===Q?m[0]===">"?(e=M??a1,o=-1):m[1]===void 0?o=-2:(o=e.lastIndex-m[2].length,A=m[1],e=m[3]===void 0?Q:m[3]==='"'?j2:q2):e===j2||e===q2?e=Q:e===z2||e===K2?e=a1:(e=Q,M=void 0);let v=e===Q&&L[t+1].startsWith("/>")?" ":"";r+=e===a1?i+h3:o>=0?(V.push(A),i.slice(0,o)+H2+i.slice(o)+y+v):i+y+(o===-2?t:v)}return[C5(L,r+(L[H]||"<?>")+(C===2?"</svg>":C===3?"</math>":"")),V]},m1=class L{constructor({strings:C,_$litType$:H},V){let M;this.parts=[];let r=0,e=0,t=C.length-1,i=this.parts,[A,m]=H5(C,H);if(this.el=L.createElement(A,V),G.currentNode=this.el.content,H===2||H===3){let o=this.el.content.firstChild;o.replaceWith(...o.childNodes)}for(;(M=G.nextNode())!==null&&i.length<t;){if(M.nodeType===1){if(M.hasAttributes())for(let o of M.getAttributeNames())if(o.endsWith(H2)){let n=m[e++],v=M.getAttribute(o).split(y),l=/([.?@])?(.*)/.exec(n);i.push({type:1,index:r,name:l[2],strings:v,ctor:l[1]==="."?P1:l[1]==="?"?T1:l[1]==="@"?F1:q}),M.removeAttribute(o)}else o.startsWith(y)&&(i.push({type:6,index:r}),M.removeAttribute(o));if(Y2.test(M.tagName)){let o=M.textContent.split(y),n=o.length-1;if(n>0){M.textContent=B1?B1.emptyScript:"";for(let v=0;v<n;v++)M.append(o[v],d1()),G.nextNode(),i.push({type:2,index:++r});M.append(o[n],d1())}}}else if(M.nodeType===8)if(M.data===V2)i.push({type:2,index:r});else{let o=-1;for(;(o=M.data.indexOf(y,o+1))!==-1;)i.push({type:7,index:r}),o+=y.length-1}r++}}static createElement(C,H){let V=z.createElement("template");return V.innerHTML=C,V}};w1=class{constructor(C,H){this._$AV=[],this._$AN=void 0,this._$AD=C,this._$AM=H}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(C){let{el:{content:H},parts:V}=this._$AD,M=(C?.creationScope??z).importNode(H,!0);G.currentNode=M;let r=G.nextNode(),e=0,t=0,i=V[0];for(;i!==void 0;){if(e===i.index){let A;i.type===2?A=new J(r,r.nextSibling,this,C):i.type===1?A=new i.ctor(r,i.name,i.strings,this,C):i.type===6&&(A=new R1(r,this,C)),this._$AV.push(A),i=V[++t]}e!==i?.index&&(r=G.nextNode(),e++)}return G.currentNode=z,M}p(C){let H=0;for(let V of this._$AV)V!==void 0&&(V.strings!==void 0?(V._$AI(C,V,H),H+=V.strings.length-2):V._$AI(C[H])),H++}},J=class L{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(C,H,V,M){this.type=2,this._$AH=a,this._$AN=void 0,this._$AA=C,this._$AB=H,this._$AM=V,this.options=M,this._$Cv=M?.isConnected??!0}get parentNode(){let C=this._$AA.parentNode,H=this._$AM;return H!==void 0&&C?.nodeType===11&&(C=H.parentNode),C}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(C,H=this){C=K(this,C,H),p1(C)?C===a||C==null||C===""?(this._$AH!==a&&this._$AR(),this._$AH=a):C!==this._$AH&&C!==s&&this._(C):C._$litType$!==void 0?this.$(C):C.nodeType!==void 0?this.T(C):J2(C)?this.k(C):this._(C)}O(C){return this._$AA.parentNode.insertBefore(C,this._$AB)}T(C){this._$AH!==C&&(this._$AR(),this._$AH=this.O(C))}_(C){this._$AH!==a&&p1(this._$AH)?this._$AA.nextSibling.data=C:this.T(z.createTextNode(C)),this._$AH=C}$(C){let{values:H,_$litType$:V}=C,M=typeof V=="number"?this._$AC(C):(V.el===void 0&&(V.el=m1.createElement(C5(V.h,V.h[0]),this.options)),V);if(this._$AH?._$AD===M)this._$AH.p(H);else{let r=new w1(M,this),e=r.u(this.options);r.p(H),this.T(e),this._$AH=r}}_$AC(C){let H=X2.get(C.strings);return H===void 0&&X2.set(C.strings,H=new m1(C)),H}k(C){L2(this._$AH)||(this._$AH=[],this._$AR());let H=this._$AH,V,M=0;for(let r of C)M===H.length?H.push(V=new L(this.O(d1()),this.O(d1()),this,this.options)):V=H[M],V._$AI(r),M++;M<H.length&&(this._$AR(V&&V._$AB.nextSibling,M),H.length=M)}_$AR(C=this._$AA.nextSibling,H){for(this._$AP?.(!1,!0,H);C!==this._$AB;){let V=Q2(C).nextSibling;Q2(C).remove(),C=V}}setConnected(C){this._$AM===void 0&&(this._$Cv=C,this._$AP?.(C))}},q=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(C,H,V,M,r){this.type=1,this._$AH=a,this._$AN=void 0,this.element=C,this.name=H,this._$AM=M,this.options=r,V.length>2||V[0]!==""||V[1]!==""?(this._$AH=Array(V.length-1).fill(new String),this.strings=V):this._$AH=a}_$AI(C,H=this,V,M){let r=this.strings,e=!1;if(r===void 0)C=K(this,C,H,0),e=!p1(C)||C!==this._$AH&&C!==s,e&&(this._$AH=C);else{let t=C,i,A;for(C=r[0],i=0;i<r.length-1;i++)A=K(this,t[V+i],H,i),A===s&&(A=this._$AH[i]),e||=!p1(A)||A!==this._$AH[i],A===a?C=a:C!==a&&(C+=(A??"")+r[i+1]),this._$AH[i]=A}e&&!M&&this.j(C)}j(C){C===a?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,C??"")}},P1=class extends q{constructor(){super(...arguments),this.type=3}j(C){this.element[this.name]=C===a?void 0:C}},T1=class extends q{constructor(){super(...arguments),this.type=4}j(C){this.element.toggleAttribute(this.name,!!C&&C!==a)}},F1=class extends q{constructor(C,H,V,M,r){super(C,H,V,M,r),this.type=5}_$AI(C,H=this){if((C=K(this,C,H,0)??a)===s)return;let V=this._$AH,M=C===a&&V!==a||C.capture!==V.capture||C.once!==V.once||C.passive!==V.passive,r=C!==a&&(V===a||M);M&&this.element.removeEventListener(this.name,this,V),r&&this.element.addEventListener(this.name,this,C),this._$AH=C}handleEvent(C){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,C):this._$AH.handleEvent(C)}},R1=class{constructor(C,H,V){this.element=C,this.type=6,this._$AN=void 0,this._$AM=H,this.options=V}get _$AU(){return this._$AM._$AU}_$AI(C){K(this,C)}},V5={M:H2,P:y,A:V2,C:1,L:H5,R:w1,D:J2,V:K,I:J,H:q,N:T1,U:F1,B:P1,F:R1},g3=C2.litHtmlPolyfillSupport;g3?.(m1,J),(C2.litHtmlVersions??=[]).push("3.3.3");L5=(L,C,H)=>{let V=H?.renderBefore??C,M=V._$litPart$;if(M===void 0){let r=H?.renderBefore??null;V._$litPart$=M=new J(C.insertBefore(d1(),r),r,void 0,H??{})}return M._$AI(L),M}});var r2,O,f3,M5=p(()=>{A1();A1();F();F();r2=globalThis,O=class extends k{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let C=super.createRenderRoot();return this.renderOptions.renderBefore??=C.firstChild,C}update(C){let H=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(C),this._$Do=L5(H,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return s}};O._$litElement$=!0,O.finalized=!0,r2.litElementHydrateSupport?.({LitElement:O});f3=r2.litElementPolyfillSupport;f3?.({LitElement:O});(r2.litElementVersions??=[]).push("4.2.2")});var r5=p(()=>{});var c=p(()=>{A1();F();M5();r5()});var R,e5=p(()=>{R=L=>(C,H)=>{H!==void 0?H.addInitializer(()=>{customElements.define(L,C)}):customElements.define(L,C)}});function j(L){return(C,H)=>typeof H=="object"?y3(L,C,H):((V,M,r)=>{let e=M.hasOwnProperty(r);return M.constructor.createProperty(r,V),e?Object.getOwnPropertyDescriptor(M,r):void 0})(L,C,H)}var k3,y3,e2=p(()=>{A1();k3={attribute:!0,type:String,converter:o1,reflect:!1,hasChanged:b1},y3=(L=k3,C,H)=>{let{kind:V,metadata:M}=H,r=globalThis.litPropertyMetadata.get(M);if(r===void 0&&globalThis.litPropertyMetadata.set(M,r=new Map),V==="setter"&&((L=Object.create(L)).wrapped=!0),r.set(H.name,L),V==="accessor"){let{name:e}=H;return{set(t){let i=C.get.call(this);C.set.call(this,t),this.requestUpdate(e,i,L,!0,t)},init(t){return t!==void 0&&this.C(e,void 0,L,t),t}}}if(V==="setter"){let{name:e}=H;return function(t){let i=this[e];C.call(this,t),this.requestUpdate(e,i,L,!0,t)}}throw Error("Unsupported decorator location: "+V)}});function S(L){return j({...L,state:!0,attribute:!1})}var t5=p(()=>{e2();});var i5=p(()=>{});var Y=p(()=>{});var o5=p(()=>{Y();});var A5=p(()=>{Y();});var a5=p(()=>{Y();});var d5=p(()=>{Y();});var p5=p(()=>{Y();});var D=p(()=>{e5();e2();t5();i5();o5();A5();a5();d5();p5()});var b,C1,E,E1=p(()=>{b={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},C1=L=>(...C)=>({_$litDirective$:L,values:C}),E=class{constructor(C){}get _$AU(){return this._$AM._$AU}_$AT(C,H,V){this._$Ct=C,this._$AM=H,this._$Ci=V}_$AS(C,H){return this.update(C,H)}update(C,H){return this.render(...H)}}});var b3,m5,n5=p(()=>{F();E1();b3={},m5=C1(class extends E{constructor(){super(...arguments),this.ot=b3}render(L,C){return C()}update(L,[C,H]){if(Array.isArray(C)){if(Array.isArray(this.ot)&&this.ot.length===C.length&&C.every((V,M)=>V===this.ot[M]))return s}else if(this.ot===C)return s;return this.ot=Array.isArray(C)?Array.from(C):C,this.render(C,H)}})});var v5=p(()=>{n5()});var B3,x5,Z5,l5,H1,_,w3,_1,s5,$1,t2=p(()=>{F();({I:B3}=V5),x5=L=>L,Z5=L=>L.strings===void 0,l5=()=>document.createComment(""),H1=(L,C,H)=>{let V=L._$AA.parentNode,M=C===void 0?L._$AB:C._$AA;if(H===void 0){let r=V.insertBefore(l5(),M),e=V.insertBefore(l5(),M);H=new B3(r,e,L,L.options)}else{let r=H._$AB.nextSibling,e=H._$AM,t=e!==L;if(t){let i;H._$AQ?.(L),H._$AM=L,H._$AP!==void 0&&(i=L._$AU)!==e._$AU&&H._$AP(i)}if(r!==M||t){let i=H._$AA;for(;i!==r;){let A=x5(i).nextSibling;x5(V).insertBefore(i,M),i=A}}}return H},_=(L,C,H=L)=>(L._$AI(C,H),L),w3={},_1=(L,C=w3)=>L._$AH=C,s5=L=>L._$AH,$1=L=>{L._$AR(),L._$AA.remove()}});var u5,S5,c5=p(()=>{F();E1();t2();u5=(L,C,H)=>{let V=new Map;for(let M=C;M<=H;M++)V.set(L[M],M);return V},S5=C1(class extends E{constructor(L){if(super(L),L.type!==b.CHILD)throw Error("repeat() can only be used in text expressions")}dt(L,C,H){let V;H===void 0?H=C:C!==void 0&&(V=C);let M=[],r=[],e=0;for(let t of L)M[e]=V?V(t,e):e,r[e]=H(t,e),e++;return{values:r,keys:M}}render(L,C,H){return this.dt(L,C,H).values}update(L,[C,H,V]){let M=s5(L),{values:r,keys:e}=this.dt(C,H,V);if(!Array.isArray(M))return this.ut=e,r;let t=this.ut??=[],i=[],A,m,o=0,n=M.length-1,v=0,l=r.length-1;for(;o<=n&&v<=l;)if(M[o]===null)o++;else if(M[n]===null)n--;else if(t[o]===e[v])i[v]=_(M[o],r[v]),o++,v++;else if(t[n]===e[l])i[l]=_(M[n],r[l]),n--,l--;else if(t[o]===e[l])i[l]=_(M[o],r[l]),H1(L,i[l+1],M[o]),o++,l--;else if(t[n]===e[v])i[v]=_(M[n],r[v]),H1(L,M[o],M[n]),n--,v++;else if(A===void 0&&(A=u5(e,v,l),m=u5(t,o,n)),A.has(t[o]))if(A.has(t[n])){let g=m.get(e[v]),z1=g!==void 0?M[g]:null;if(z1===null){let p2=H1(L,M[o]);_(p2,r[v]),i[v]=p2}else i[v]=_(z1,r[v]),H1(L,M[o],z1),M[g]=null;v++}else $1(M[n]),n--;else $1(M[o]),o++;for(;v<=l;){let g=H1(L,i[l+1]);_(g,r[v]),i[v++]=g}for(;o<=n;){let g=M[o++];g!==null&&$1(g)}return this.ut=e,_1(L,i),s}})});var O5=p(()=>{c5()});var n1,h5=p(()=>{F();E1();t2();n1=C1(class extends E{constructor(L){if(super(L),L.type!==b.PROPERTY&&L.type!==b.ATTRIBUTE&&L.type!==b.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!Z5(L))throw Error("`live` bindings can only contain a single expression")}render(L){return L}update(L,[C]){if(C===s||C===a)return C;let H=L.element,V=L.name;if(L.type===b.PROPERTY){if(C===H[V])return s}else if(L.type===b.BOOLEAN_ATTRIBUTE){if(!!C===H.hasAttribute(V))return s}else if(L.type===b.ATTRIBUTE&&H.getAttribute(V)===C+"")return s;return _1(L),C}})});var i2=p(()=>{h5()});function B(L){return d`<svg viewBox="0 0 24 24" aria-hidden="true"><path d=${L}></path></svg>`}function u(L){let C=L.look?.includes("round");return d`<button
    class=${L.look??""}
    aria-label=${C?L.label:a}
    aria-pressed=${L.pressed??a}
    aria-expanded=${L.expanded??a}
    aria-description=${L.note??a}
    title=${L.note??(C?L.label:a)}
    ?disabled=${L.disabled}
    @click=${L.press}
  >
    ${L.icon?B(L.icon):a}${C?a:d`<span>${L.label}</span>`}
  </button>`}function T3(L,C,H,V){let M=t=>o2.delete(t.target),r=t=>{o2.add(t.target),L.drag?.()},e=t=>i=>{if(!o2.has(i.target))return t?.(P3(i));i.target.value=String(C)};return d`<input
    type="range"
    style=${`--filled: ${(C-H.min)/(H.max-H.min)}`}
    aria-label=${L.label}
    aria-valuetext=${V}
    min=${H.min}
    max=${H.max}
    step=${H.step}
    .value=${n1(String(C))}
    ?disabled=${L.disabled}
    @pointerdown=${M}
    @keydown=${M}
    @pointercancel=${r}
    @input=${e(L.drag)}
    @change=${e(L.set)}
  />`}function F3(L,C){let H=M=>{M.preventDefault();let r=M.target.querySelector("input");r&&L.set?.(r.valueAsNumber)},{range:V}=L;return d`<form class="entry" @submit=${H}>
    <input
      type="number"
      required
      aria-label=${L.label}
      placeholder=${V?`${V.min}\u2013${V.max}`:""}
      min=${V?.min??a}
      max=${V?.max??a}
      step=${V?.step??1}
      ?disabled=${L.disabled}
    />
    <button aria-label="${C.get("card_set")}: ${L.label}" ?disabled=${L.disabled}>
      ${C.get("card_set")}
    </button>
  </form>`}function R3(L,C,H){return L.value===void 0?L.isRelative?g5(L,C):F3(L,C):L.range?T3(L,L.value,L.range,H):g5(L,C)}function g5(L,C){let H=(V,M,r)=>u({label:C.get(M,{name:L.label}),icon:r,look:"round",disabled:L.disabled,press:()=>L.step?.(V)});return d`<span class="stepper">
    ${H(-1,"card_lower",b2)}${H(1,"card_raise",T2)}
  </span>`}function f5(L,C){let{value:H}=L,[V,M]=["?",C.get("card_unknown")];return H!==void 0&&(V=L.assumed?`\u2248${H}`:String(H),M=L.assumed?C.get("card_assumed_value",{value:H}):V),d`<div class="level" role="group" aria-label=${L.label}>
    <span class="label" aria-hidden="true">${L.label}</span>
    ${R3(L,C,M)}
    <span class="value" role="img" aria-label=${M} title=${M}>${V}</span>
  </div>`}var P3,o2,V1=p(()=>{"use strict";X();c();i2();P3=L=>L.target.valueAsNumber,o2=new WeakSet});function E3(L){let C=L.find(r=>r.entity_id.startsWith("media_player.")),H=L.map(r=>[`${r.entity_id.split(".")[0]}.${r.translation_key}`,r.entity_id]),V=new Map(H.filter(([r])=>D3.test(r))),M=[...V.values()];return C&&{player:C,parts:V,shown:M,flags:M.filter(r=>r.startsWith("binary_sensor.")),lamps:[...V.keys()].flatMap(r=>/^switch\.(tally.*)/.exec(r)?.[1]??[]).sort()}}function w(L){let C=k5.get(L.entities);if(!C){let H=new Map;for(let M of Object.values(L.entities))M.platform===Z&&M.device_id&&H.set(M.device_id,[...H.get(M.device_id)??[],M]);let V=[...H.values()].flatMap(M=>E3(M)??[]);C=new Map(V.map(M=>[M.player.entity_id,M])),k5.set(L.entities,C)}return C}function N(L,C,H){return L.states[C.parts.get(H)??""]}function a2(L,C){return L.states[C]?.attributes.friendly_name??C}function W(L,C){return!!((L?.attributes.supported_features??0)&C)}function v1(L){let C=new Intl.Collator(L.language,{numeric:!0}),H=V=>a2(L,V.player.entity_id);return[...w(L).values()].filter(V=>!V.player.hidden).sort((V,M)=>C.compare(H(V),H(M)))}function x1(L,C){let H=L.states[C.player.entity_id],V=N(L,C,"binary_sensor.connected");return H?.state==="unavailable"||H?.state==="off"&&V?.state!=="on"&&!!V}function l1(L,C){return N(L,C,"binary_sensor.plan_unmet")?.attributes??{}}function y5(L,{player:C}){return C.area_id??L.devices[C.device_id??""]?.area_id??""}function N1(L,C){let H=L.states[C.player.entity_id],V=N(L,C,"binary_sensor.connected"),{status:M}=l1(L,C);if(M==="paused")return[];if(x1(L,C))return[...V?.state==="unknown"?[]:["unreachable"],...M==="unmet"?["plan_unmet"]:[]];let r=C.flags.flatMap(e=>{let t=L.entities[e]?.translation_key??"",i=L.states[e];return(t==="signal"?i?.state==="off"&&H?.state!=="off":i?.state==="on"&&i.attributes.device_class==="problem")?t:[]});return M==="differs"?[...r,"plan_differs"]:r}function d2(L,C){let H={signal:"card_no_signal",plan_differs:"plan_differs"};return C.filter(V=>V!=="unreachable").map(V=>H[V]?L.get(H[V]):L.entity("binary_sensor",V))}var $,A2,D3,k5,I=p(()=>{"use strict";f();$={setVolume:4,mute:8,turnOn:128,stepVolume:1024},A2=["contrast","brightness","backlight","chroma","phase","sharpness","aperture"],D3=new RegExp(["^(media_player|remote|binary_sensor)\\.","^switch\\.(tally.*|power|key_inhibit|remote_control)$","^button\\.(power|nv_ram_save)$","^select\\.(input|channel|control_mode)$",`^number\\.(volume|${A2.join("|")})$`].join("|")),k5=new WeakMap});var _3,$3,b5,W1,U,B5=p(()=>{"use strict";c();D();I();f();_3=2500,$3=15e3,b5=3,W1="pro-monitor-outcome-shown",U=class extends O{constructor(){super(...arguments);this.working=0;this.said="";this.results=[];this.seen=new Set;this.makeRoom=()=>{clearTimeout(this.timer),[this.said,this.results]=["",[]]}}static{this.styles=T`
    :host {
      display: contents;
    }
    .floating {
      position: fixed;
      z-index: 9;
      inset: auto 0 12px;
      box-sizing: border-box;
      width: fit-content;
      max-width: min(560px, 100vw - 24px);
      max-height: 45vh;
      margin: 0 auto;
      overflow: auto;
      color: var(--primary-text-color);
      overflow-wrap: break-word;
    }
    .floating:not(:empty) {
      padding: 10px 16px;
      border: 1px solid var(--divider-color);
      border-radius: 12px;
      background: var(--card-background-color);
      box-shadow: 0 2px 12px rgb(0 0 0 / 35%);
    }
    [role="status"] {
      pointer-events: none;
    }
    .floating[role="alert"] {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      gap: 8px;
      border-inline-start: 6px solid var(--error-color);
    }
    p {
      margin: 0;
    }
    summary,
    button {
      padding: 6px 0;
      cursor: pointer;
    }
    button {
      justify-self: end;
      padding: 8px 16px;
      border: 1px solid var(--divider-color);
      border-radius: 20px;
      background: none;
      color: inherit;
      font: inherit;
    }
  `}get isShowing(){return this.results.length>0}connectedCallback(){super.connectedCallback(),window.addEventListener(W1,this.makeRoom)}disconnectedCallback(){super.disconnectedCallback(),window.removeEventListener(W1,this.makeRoom)}async attend(H){window.dispatchEvent(new Event(W1)),this.working++;let V=await H().catch(async t=>[await v2(this.hass,t)]);if(this.working--,!V)return!1;let{results:M,said:r}=Array.isArray(V)?{results:V,said:""}:V,e=M.every(t=>t.outcome==="done");return e?this.isShowing||(this.makeRoom(),this.said=r||this.texts.get("card_done"),this.timer=window.setTimeout(this.makeRoom,_3*(r?3:1))):(window.dispatchEvent(new Event(W1)),[this.results,this.seen]=[M,new Set],this.timer=window.setTimeout(()=>{this.seen=new Set(M),this.requestUpdate()},$3)),e}isOver(H){let{hass:V}=this,M=w(V).get(H.entity_id??"");if(!M||!H.ends_with)return!1;let r={reachable:x1(V,M),on:V.states[M.player.entity_id]?.state!=="on",released:Object.keys(l1(V,M).overrides??{}).length>0}[H.ends_with];return r&&this.seen.add(H),!r&&this.seen.has(H)}willUpdate(){let H=this.results.filter(V=>V.outcome!=="done");H.length&&H.filter(V=>this.isOver(V)).length===H.length&&(this.results=[])}render(){let{texts:H,results:V}=this,M=V.filter(i=>i.outcome!=="done"),r=M.length?"":this.working?H.get("card_working"):this.said,e=M.slice(b5),t={done:V.length-M.length,count:V.length};return d`<div class="floating" role="status">${r||a}</div>
      ${M.length?d`<div class="floating" role="alert" tabindex="0">
              ${V.length>1?d`<p>${H.get("done_for",t)}</p>`:a}
              ${M.slice(0,b5).map(i=>this.renderResult(i))}
              ${e.length?d`<details>
                      <summary>${H.get("more_results",{count:e.length})}</summary>
                      ${e.map(i=>this.renderResult(i))}
                    </details>`:a}
              <button @click=${this.makeRoom}>${H.get("card_dismiss")}</button>
            </div>`:a}`}renderResult({name:H,outcome:V,advice:M,reason:r}){let{texts:e}=this,t=[H,e.get(`result_${V}`)].filter(Boolean).join(": ");return d`<div>
      <p><b>${t}.</b> ${M??e.get(r?"advice_other":"card_failed")}</p>
      ${r?d`<details>
              <summary>${e.get("details")}</summary>
              ${r}
            </details>`:a}
    </div>`}};x([j({attribute:!1})],U.prototype,"hass",2),x([j({attribute:!1})],U.prototype,"texts",2),x([S()],U.prototype,"working",2),x([S()],U.prototype,"said",2),x([S()],U.prototype,"results",2);customElements.get("pro-monitor-outcome")||customElements.define("pro-monitor-outcome",U)});var w5,P5,Z1,T5=p(()=>{"use strict";c();D();B5();w5="button, input, select, summary, a",P5=L=>L.checkVisibility({visibilityProperty:!0})&&!L.matches(":disabled"),Z1=class extends O{get outcome(){return this.renderRoot.querySelector("pro-monitor-outcome")}async attempt(C){return await this.outcome?.attend(C)??!1}renderOutcome(){return d`<pro-monitor-outcome
      .hass=${this.hass}
      .texts=${this.texts}
    ></pro-monitor-outcome>`}update(C){let H=this.shadowRoot?.activeElement,V=()=>[...this.renderRoot.querySelectorAll(w5)],M=H?.matches(w5)?V().indexOf(H):-1;if(super.update(C),H&&M>=0&&!P5(H)){let r=V();[...r.slice(0,M+1).reverse(),...r.slice(M+1)].find(P5)?.focus({preventScroll:!0})}}};x([j({attribute:!1})],Z1.prototype,"hass",2)});var h,I1=p(()=>{"use strict";D();f();T5();e1();h=class extends Z1{constructor(){super(...arguments);this.texts=new M1;this.drawn=[];this.language=""}setConfig(H){this.config=H}shouldUpdate(H){if(!m2(this.hass)||!this.config)return!1;this.followLanguage(),this.outcome?.isShowing&&(this.outcome.hass=this.hass);let[V,M]=[this.drawn,this.watched()];return this.drawn=M,[...H.keys()].some(r=>r!=="hass")||!this.hasUpdated||V.length!==M.length||V.some((r,e)=>r!==M[e])}followLanguage(){if(this.language!==this.hass.language){this.language=this.hass.language;let H=()=>this.texts=l2(this.hass)??this.texts;H(),r1(this.hass).then(H,()=>this.language="")}}run(H,V,M={}){let{outcome:r}=this;return r&&(r.hass=this.hass),this.attempt(()=>n2(this.hass,H,{entity_id:V,...M}))}};x([S()],h.prototype,"config",2),x([S()],h.prototype,"texts",2)});var L1,F5,R5,D5,U1=p(()=>{"use strict";c();L1=T`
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
`,F5=T`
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
  .head {
    min-height: 60px;
  }
  .trouble {
    margin-inline-end: 4px;
    color: var(--primary-text-color);
    font-weight: 500;
  }
  .trouble svg {
    width: 16px;
    height: 16px;
    margin-inline-end: 3px;
    vertical-align: -3px;
  }
  .unsaved {
    background: color-mix(in srgb, var(--warning-color) 18%, transparent);
  }
  .trouble svg,
  .unsaved > svg {
    color: var(--warning-color);
  }
  .notice {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 6px 6px 6px 12px;
    border-radius: 12px;
  }
  .plan {
    display: flex;
    align-items: center;
    gap: 8px;
    padding-top: 8px;
    border-top: 1px solid var(--divider-color);
    overflow-wrap: break-word;
  }
  .plan small {
    color: var(--secondary-text-color);
  }
  .plan button {
    max-width: 45%;
    overflow-wrap: normal;
  }
  .unseen {
    visibility: hidden;
  }
  .said {
    min-width: 0;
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
    touch-action: pan-y;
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
`,R5=T`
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
`,D5=T`
  h2 {
    display: flex;
    align-items: center;
    gap: 8px;
    margin: 0;
    padding: 4px;
    font: inherit;
    min-height: 24px;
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
`});var N3,E5,s1,_5=p(()=>{"use strict";X();c();D();v5();O5();V1();I1();I();U1();N3=5e3,E5=-1/0;window.addEventListener("pointerdown",()=>E5=performance.now(),{capture:!0});s1=class extends h{constructor(){super(...arguments);this.troubled=[]}getGridOptions(){return{columns:"full",rows:"auto"}}watched(){let H=E5+N3-performance.now();if(H>0&&this.hasUpdated)return clearTimeout(this.timer),this.timer=window.setTimeout(()=>this.requestUpdate("hass",void 0),H),this.troubled;let V=w(this.hass);return this.troubled=this.config.entities.filter(M=>{let r=V.get(M);return r&&N1(this.hass,r).length}),this.troubled}shouldUpdate(H){for(let V of this.renderRoot.querySelectorAll("pro-monitor-card"))Object.assign(V,{hass:this.hass});return super.shouldUpdate(H)}render(){let H=!this.troubled.length;return d`<h2 class=${H?"calm":""} aria-live="polite">
        ${B(H?s2:g1)}
        ${this.texts.get(H?"dashboard_calm":"dashboard_attention")}
      </h2>
      <div class="cards">
        ${S5(this.troubled,V=>V,V=>d`<pro-monitor-card
              .hass=${this.hass}
              .config=${m5([V],()=>({entity:V,compact:!0}))}
            ></pro-monitor-card>`)}
      </div>`}};s1.styles=[L1,D5],s1=x([R("pro-monitor-attention")],s1)});function U3(L,C,H,V){if(H==="power")return L.get(V?"plan_on":"plan_off");if(H==="input"||H==="channel")return C.input_name??"";let M=W3.map(e=>L.entity(e,H)).find(Boolean)??H,r=typeof V=="boolean"?L.get(V?"on":"off"):String(V);return`${M} ${L.option(H,r)||r}`}function Q3(L,C,H){let[V,M]=[new Date(L),new Date],r=A=>A.toLocaleDateString(C,{timeZone:H}),e=(V.getTime()-M.getTime())/864e5,t=r(V)===r(M)?{}:e<6?{weekday:"short"}:{day:"numeric",month:"short"},i={hour:"2-digit",minute:"2-digit",hourCycle:"h23"};return V.toLocaleString(C,{...t,...i,timeZone:H})}function N5(L,C,H){if(H.status==="paused")return C.get("plan_paused");if(!H.source||H.status==="none")return"";let V=e=>["channel","input","power"].indexOf(e),M=Object.entries(H.wanted??{}).sort(([e],[t])=>V(t)-V(e)).map(([e,t])=>U3(C,H,e,t));if(H.until){let e=Q3(H.until,L.language,L.config.time_zone);M.push(C.get("plan_until",{time:e}))}return`${H.source==="plan"?C.get("card_plan"):G3(C,H.source_name)}: ${M.join(", ")}`}function W5(L,C){return["none","paused"].includes(C.status??"none")?"":L.get(`plan_${C.status}`)}var W3,I3,$5,G3,I5=p(()=>{"use strict";W3=["number","select","switch"],I3=["overruled","differs","unmet"],$5=L=>I3.includes(L.status??"");G3=(L,C)=>C==="override"?L.get("override"):C??""});function U5(L,C,H,V,M){let r=L.devices[H],e=[["column_model",r?.model],["column_area",L.areas[r?.area_id??""]?.name],["column_serial_number",r?.serial_number],["column_firmware",r?.sw_version],["dashboard_attention",V.join(", ")],["card_unreachable",M?.failure],["reason",M?.causes.join("; ")]].filter(([,t])=>t);return d`<div class="about">
    <dl>
      ${e.map(([t,i])=>d`<dt>${C.get(t??"")}</dt>
            <dd>${i}</dd>`)}
      ${M?.drifted.map(([t,i,A])=>d`<dt>${t}</dt>
            <dd>${C.get("card_drifted",{reference:i,now:A})}</dd>`)}
    </dl>
    ${L.user?.is_admin?d`<a href="/config/devices/device/${H}">${C.get("open_device")}</a>`:a}
  </div>`}var Q5=p(()=>{"use strict";c()});function z5(L,C,H){let V=e=>u({label:C.get(`key_${e}`)||e,icon:u1[e],look:e in u1?`${e} ${u1[e]?"round":""}`:"",press:()=>H(e)}),M=L.filter(e=>e!=="keypad_enter"||!L.includes("enter")),r=G5.map(e=>M.includes(e)?V(e):d`<span></span>`);return d`<div class="keypad" role="group" aria-label=${C.get("card_remote")}>
    <div class="cross">
      ${Object.keys(u1).filter(e=>M.includes(e)).map(V)}
    </div>
    ${M.includes("1")?d`<div class="digits">${r}</div>`:a}
    <div class="row">
      ${M.filter(e=>!(e in u1||G5.includes(e))).map(V)}
    </div>
  </div>`}var u1,G5,K5=p(()=>{"use strict";X();c();V1();u1={up:O2,left:S2,enter:void 0,right:c2,down:u2},G5=[..."123456789","keypad_delete","0","keypad_enter"]});function z3(L,C,H,V){let{entity_id:M,attributes:r}=L;if(W(L,$.setVolume)){let i=r.volume_level;return{label:H,value:i===void 0?void 0:Math.round(i*100),assumed:r.assumed_state,range:{min:0,max:100,step:1},set:A=>V("media_player.volume_set",M,{volume_level:A/100})}}let e=i=>V(`media_player.volume_${i>0?"up":"down"}`,M),t=C&&q5(C,H,V);return W(L,$.stepVolume)?{...t,label:H,step:e,isRelative:!0}:void 0}function q5(L,C,H){let{min:V=0,max:M=0,step:r=1,range_documented:e,assumed_state:t}=L.attributes,i=Number.isNaN(Number(L.state))?void 0:Number(L.state),A=m=>H("number.set_value",L.entity_id,{value:m});return{label:C,value:i,set:A,assumed:t,disabled:L.state==="unavailable",range:e===!1?void 0:{min:V,max:M,step:r},step:m=>i!==void 0&&A(i+m*r)}}function j5(L,C,H,V,M){let r=new Map,e=z3(H,N(L,C,"number.volume"),V.entity("number","volume"),M);e&&r.set("volume",e);for(let t of A2){let i=V.entity("number",t),A=N(L,C,`number.${t}`),m=A&&q5(A,i,M);if(H.attributes.stepped_levels?.includes(t)){let o=n=>M(`${Z}.step`,H.entity_id,{level:t,amount:n});r.set(t,{...m,label:i,step:o,isRelative:!0})}else m&&r.set(t,m)}return r}var X5=p(()=>{"use strict";f();I()});function K3(L,C){let H=L("select.control_mode"),M=H??L("switch.key_inhibit")??(L("button.nv_ram_save")&&L("switch.remote_control"));if(!M||M.state==="unavailable")return;let r=H?!J5.includes(H.state):M.state==="on",e=t=>H?C("select.select_option",H.entity_id,{option:t?"remote":J5[0]}):C(`switch.turn_${t?"on":"off"}`,M.entity_id);return{entity:M,isLocked:M.state==="unknown"?void 0:r,set:e}}function Y5(L,C,H){let V=K3(L,H);if(!V)return a;let{entity:M,isLocked:r,set:e}=V,t=C.get(r===void 0?"card_lock_unknown":r?"card_locked":"card_unlocked"),i=M.attributes.assumed_state&&r!==void 0,A=r===void 0?[!0,!1]:[!r];return d`<div class="row lock">
    ${B(r===void 0?y2:r?f2:k2)}
    <span class="said">${i?C.get("card_assumed_value",{value:t}):t}</span>
    ${A.map(m=>u({label:C.get(m?"card_lock":"card_unlock"),press:()=>e(m)}))}
  </div>`}function C3(L,C,H){let V=L("button.nv_ram_save");if(!V)return a;let M=L("binary_sensor.unsaved_changes")?.state==="on",[r,e]=[C.get("card_unsaved"),C.get("card_unsaved_why")];return d`<div class="notice ${M?"unsaved":""}">
    ${B(M?h2:g2)}
    <span class="said">
      <span role="status">${M?r:C.get("card_saved")}</span>
      <small class=${M?"":"unseen"}>${e}</small>
    </span>
    ${u({label:C.get("card_save"),press:()=>H("button.press",V.entity_id)})}
  </div>`}var J5,H3=p(()=>{"use strict";X();c();V1();J5=["main_and_remote","main"]});var V3,L3,q3,P,M3=p(()=>{"use strict";X();c();D();i2();f();I5();e1();Q5();V1();I1();K5();X5();I();H3();U1();V3=16,L3=3,q3=["starting","busy","stopping"],P=class extends h{constructor(){super(...arguments);this.open={};this.moved={};this.entity=H=>this.monitor&&N(this.hass,this.monitor,H)}static getStubConfig(H){return{entity:v1(H)[0]?.player.entity_id??""}}static async getConfigForm(){let H=await h1();return{schema:[{name:"entity",required:!0,selector:{entity:{filter:{integration:Z,domain:"media_player"}}}},{name:"name",selector:{text:{}}},{name:"compact",selector:{boolean:{}}}],computeLabel:({name:M})=>H.get(`card_option_${M}`)}}getCardSize(){return this.config.compact?2:6}getGridOptions(){return{columns:12,min_columns:9,rows:"auto"}}get monitor(){return w(this.hass).get(this.config.entity)}get isAway(){return!this.monitor||x1(this.hass,this.monitor)}watched(){return this.monitor?.shown.map(H=>this.hass.states[H])??[]}render(){let{monitor:H,texts:V,config:M}=this,r=this.hass.states[M.entity];if(!H||!r){let m=M.entity?"card_not_a_monitor":"card_choose";return d`<ha-card><p>${V.get(m,{entity:M.entity})}</p></ha-card>`}let e=M.name||a2(this.hass,M.entity),t=N1(this.hass,H),i=H.lamps.filter(m=>this.entity(`switch.${m}`)?.state==="on"),A=this.isAway?"away":t.length?"troubled":r.state;return d`<ha-card class=${[A,...i].join(" ")} role="group" aria-label=${e}>
      <div class="head">
        <button class="title" aria-expanded=${!!this.open.about} @click=${this.toggleAbout}>
          <span class="badge">${B(this.picture())}</span>
          <span class="words">
            <span class="name">${e}</span>
            <span class="status" aria-live="polite"
              >${this.renderTroubles(t)}${this.status(r)}</span
            >
          </span>
        </button>
        ${this.renderPower(r)}
      </div>
      ${this.open.about?U5(this.hass,V,H.player.device_id??"",d2(V,t),this.troubles):a}
      ${M.compact||this.isAway?a:this.renderControls(H,r)}
      ${this.renderPlan(H)}${this.renderOutcome()}
    </ha-card>`}sourceName(H,V){let M=this.entity("select.input")?"input":"channel",r=H.attributes.source_list?.indexOf(V)??-1,e=this.entity(`select.${M}`)?.attributes.options?.[r];return e&&e!==V&&this.texts.option(M,e)||V}picture(){return this.isAway?P2:this.entity("binary_sensor.connected")?B2:w2}status(H){let{texts:V}=this,M=this.entity("binary_sensor.connected"),r=M?.attributes.activity??"";if(this.isAway)return V.get(M?.state==="unknown"?"card_connecting":"card_unreachable");if(q3.includes(r))return V.get(`card_${r}`);let e=(o,n)=>n?V.get("card_assumed_value",{value:o}):o;if(H.state==="off")return e(V.get("card_standby"),this.entity("switch.power")?.attributes.assumed_state);let{source:t,assumed_state:i}=H.attributes,A=this.entity("binary_sensor.signal")?.state==="on",m=this.entity("binary_sensor.connected")?.attributes.only_sends;return[t?e(this.sourceName(H,t),i):V.get("card_input_unknown"),A&&V.get("card_signal"),m&&V.get("card_only_sends")].filter(Boolean).join(" \xB7 ")}async toggleAbout(){if(this.open={...this.open,about:!this.open.about},this.troubles=void 0,this.open.about){let H=O1(this.hass,"troubles",{device_id:this.monitor?.player.device_id});this.troubles=await H.catch(()=>{})}}renderPower(H){let V=this.texts.entity("switch","power"),M=this.entity("button.power");if(!W(H,$.turnOn))return M?u({label:V,icon:q1,look:"round",press:()=>M&&this.run("button.press",M.entity_id)}):a;let r=t=>()=>this.run(`${Z}.apply`,H.entity_id,{power:t==="on"});if(["on","off"].includes(H.state)&&!this.entity("switch.power")?.attributes.assumed_state){let t=H.state==="on",i=r(t?"off":"on");return u({label:V,icon:F2,look:"round",pressed:t,press:i})}return[...this.isAway?[]:[["off",D2]],["on",q1]].map(([t,i])=>u({label:this.texts.get(`card_turn_${t}`),icon:i,look:"round",press:r(t)}))}renderTroubles(H){let[V,...M]=d2(this.texts,H),r=M.length?`${V} +${M.length}`:V;return V?d`<span class="trouble">${B(g1)}${r}</span> `:a}renderPlan(H){let{texts:V}=this,M=l1(this.hass,H),r=N5(this.hass,V,M),e=()=>this.run(`${Z}.resume`,H.player.entity_id),t=$5(M)?"":"unseen";return r?d`<div class="plan">
          <span class="said">${r}<small>${W5(V,M)}</small></span>
          ${u({label:V.get("plan_resume"),look:t,press:e})}
        </div>`:a}renderControls(H,V){if(V.state==="off"&&!this.entity("switch.power")?.attributes.assumed_state)return this.renderInputs(V);let M=[...j5(this.hass,H,V,this.texts,this.run.bind(this))],r=this.open.levels?M:M.slice(0,L3),e=this.entity("remote.menu_keys"),t=i=>e&&this.run("remote.send_command",e.entity_id,{command:i});return d`${this.renderInputs(V)}
      ${r.length?d`<div class="levels">
              ${r.map(([i,A])=>this.renderLevel(i,A))}
            </div>`:a}
      <div class="row tools">
        ${H.lamps.map(i=>this.renderLamp(i))}${this.renderMute(V)}
        <span class="gap"></span>
        ${M.length>L3?this.renderOpener("levels",E2):a}
        ${e?this.renderOpener("remote",R2):a}
      </div>
      ${C3(this.entity,this.texts,this.run.bind(this))}
      ${Y5(this.entity,this.texts,this.run.bind(this))}
      ${this.open.remote?z5(e?.attributes.commands??[],this.texts,t):a}`}renderInputs(H){let{source:V,source_list:M=[],assumed_state:r}=H.attributes,e=this.texts.entity("select","input"),t=M.length>V3,i=A=>u({label:this.sourceName(H,A),pressed:A===V,look:A===this.wantedSource?"wanted":r?"assumed":"",note:A===V&&r?this.texts.get("card_assumed"):void 0,press:()=>this.select(H,A)});return d`<div class="row inputs" role="group" aria-label=${e}>
      ${M.slice(0,t?V3/2:void 0).map(i)}
      ${t?d`<select
              aria-label=${e}
              @change=${A=>this.select(H,A.target.value)}
            >
              <option disabled .selected=${n1(!V)}>${e}</option>
              ${M.map(A=>d`<option .value=${A} .selected=${n1(A===V)}>
                    ${this.sourceName(H,A)}
                  </option>`)}
            </select>`:a}
    </div>`}async select(H,V){this.wantedSource=V;let M=this.entity("select.channel")?"channel":"input",r=H.state==="off"?{power:!0}:{};await this.run(`${Z}.apply`,H.entity_id,{settings:{...r,[M]:V}}),this.wantedSource===V&&(this.wantedSource=void 0)}renderLevel(H,V){let M=e=>{this.moved={...this.moved,[H]:e}},r=async e=>{M(e),await V.set?.(e),this.moved[H]===e&&M(void 0)};return f5({...V,value:this.moved[H]??V.value,drag:M,set:r},this.texts)}renderLamp(H){let V=this.entity(`switch.${H}`);if(!V)return a;let M={on:!0,off:!1}[V.state];return u({...this.toggle(this.texts.entity("switch",H),M,V,H),icon:Z2,disabled:V.state==="unavailable",press:()=>this.run(`switch.turn_${M?"off":"on"}`,V.entity_id)})}renderMute(H){if(!W(H,$.mute))return a;let V=H.attributes.is_volume_muted;return u({...this.toggle(this.texts.entity("switch","mute"),V,H),icon:_2,press:()=>this.run("media_player.volume_mute",H.entity_id,{is_volume_muted:!V})})}toggle(H,V,M,r=""){if(V===void 0){let t=this.texts.get("card_unknown");return{label:H,pressed:"mixed",look:r,note:t}}let e=M.attributes.assumed_state?this.texts.get("card_assumed"):void 0;return{label:H,pressed:V,look:`${r} ${e?"assumed":""}`,note:e}}renderOpener(H,V){return u({label:this.texts.get(`card_${H}`),icon:V,look:"round",expanded:!!this.open[H],press:()=>this.open={...this.open,[H]:!this.open[H]}})}};P.styles=[L1,F5],x([S()],P.prototype,"open",2),x([S()],P.prototype,"troubles",2),x([S()],P.prototype,"moved",2),x([S()],P.prototype,"wantedSource",2),P=x([R("pro-monitor-card")],P)});var S1,r3=p(()=>{"use strict";c();D();f();V1();I1();I();U1();S1=class extends h{getGridOptions(){return{columns:"full",rows:"auto"}}watched(){return this.config.entities.filter(C=>W(this.hass.states[C],$.turnOn))}render(){let{name:C,icon:H}=this.config,V=this.watched(),M=r=>u({label:this.texts.get(`dashboard_all_${r}`),press:()=>this.run(`${Z}.apply`,V,{power:r==="on"})});return d`<div class="line" role="group" aria-label=${C}>
        ${H?d`<ha-icon .icon=${H}></ha-icon>`:a}
        <h3>${C}</h3>
        ${V.length?["on","off"].map(M):a}
      </div>
      ${this.renderOutcome()}`}};S1.styles=[L1,R5],S1=x([R("pro-monitor-heading")],S1)});function G1(L,C=1){return{type:"grid",column_span:C,cards:L}}function e3(L,C,H){return G1([{type:"custom:pro-monitor-heading",name:L,icon:C??void 0,entities:H},...H.map(V=>({type:"custom:pro-monitor-card",entity:V}))],Math.min(H.length,Q1))}function t3(L,C){return G1([{type:"heading",heading:L,icon:C??void 0}],Q1)}async function j3(L){return L.floors?Object.values(L.floors):L.callWS({type:"config/floor_registry/list"})}function X3(L,C,H){let V=new Map,M=v1(L);for(let o of M){let n=y5(L,o),v=n in L.areas?n:"";V.set(v,[...V.get(v)??[],o.player.entity_id])}let r=Object.values(L.areas).filter(o=>V.has(o.area_id)),e=o=>e3(o.name,o.icon,V.get(o.area_id)??[]),t=H.flatMap(o=>{let n=r.filter(v=>v.floor_id===o.floor_id);return n.length?[t3(o.name,o.icon),...n.map(e)]:[]}),i=r.filter(o=>!H.some(n=>n.floor_id===o.floor_id)).map(e),A=V.get("");if(A){let o=C.get(r.length?"dashboard_no_area":"dashboard_title");i.push(e3(o,null,A))}let m=M.map(({player:o})=>o.entity_id);return[G1([{type:"custom:pro-monitor-attention",entities:m}],Q1),...t,...t.length&&i.length?[t3(C.get("dashboard_elsewhere"))]:[],...i]}function J3(L){let C=`[${L.get("dashboard_add")}](/config/integrations/dashboard/add?domain=${Z})`;return[G1([{type:"markdown",content:`${L.get("dashboard_empty")}

${C}`}])]}var Q1,c1,i3=p(()=>{"use strict";D();f();e1();I();Q1=4;c1=class extends HTMLElement{static getCreateSuggestions(){return{title:"Pro Monitor",icon:"mdi:monitor"}}static async generate(C,H){let[V,M]=await Promise.all([r1(H),j3(H)]),r=v1(H).length?X3(H,V,M):J3(V);return{views:[{title:V.get("dashboard_title"),path:"monitors",type:"sections",max_columns:Q1,sections:r}]}}};c1.noEditor=!0,c1=x([R("ll-strategy-dashboard-pro-monitor")],c1)});var Y3={};var o3,A3,a3,d3=p(()=>{"use strict";e1();_5();M3();r3();I();i3();o3={name:"Pro Monitor",description:""},A3={...o3,type:"pro-monitor-card",preview:!0,getEntitySuggestion:(L,C)=>w(L).has(C)?{config:{type:"custom:pro-monitor-card",entity:C}}:null},a3={...o3,type:"pro-monitor",strategyType:"dashboard"};(window.customCards??=[]).push(A3);(window.customStrategies??=[]).push(a3);h1().then(L=>{A3.description=L.get("card_description"),a3.description=L.get("dashboard_description")})});customElements.whenDefined("home-assistant").then(()=>Promise.resolve().then(()=>(d3(),Y3)));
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
