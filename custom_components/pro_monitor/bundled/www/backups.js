var kt=Object.defineProperty;var Mt=Object.getOwnPropertyDescriptor;var g=(i,t,e,s)=>{for(var r=s>1?void 0:s?Mt(t,e):t,n=i.length-1,o;n>=0;n--)(o=i[n])&&(r=(s?o(t,e,r):o(r))||r);return s&&r&&kt(t,e,r),r};var I=globalThis,F=I.ShadowRoot&&(I.ShadyCSS===void 0||I.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,B=Symbol(),lt=new WeakMap,P=class{constructor(t,e,s){if(this._$cssResult$=!0,s!==B)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=t,this.t=e}get styleSheet(){let t=this.o,e=this.t;if(F&&t===void 0){let s=e!==void 0&&e.length===1;s&&(t=lt.get(e)),t===void 0&&((this.o=t=new CSSStyleSheet).replaceSync(this.cssText),s&&lt.set(e,t))}return t}toString(){return this.cssText}},ct=i=>new P(typeof i=="string"?i:i+"",void 0,B),J=(i,...t)=>{let e=i.length===1?i[0]:t.reduce((s,r,n)=>s+(o=>{if(o._$cssResult$===!0)return o.cssText;if(typeof o=="number")return o;throw Error("Value passed to 'css' function must be a 'css' function result: "+o+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(r)+i[n+1],i[0]);return new P(e,i,B)},ht=(i,t)=>{if(F)i.adoptedStyleSheets=t.map(e=>e instanceof CSSStyleSheet?e:e.styleSheet);else for(let e of t){let s=document.createElement("style"),r=I.litNonce;r!==void 0&&s.setAttribute("nonce",r),s.textContent=e.cssText,i.appendChild(s)}},K=F?i=>i:i=>i instanceof CSSStyleSheet?(t=>{let e="";for(let s of t.cssRules)e+=s.cssText;return ct(e)})(i):i;var{is:Ot,defineProperty:Ut,getOwnPropertyDescriptor:Ht,getOwnPropertyNames:Nt,getOwnPropertySymbols:jt,getPrototypeOf:Lt}=Object,z=globalThis,dt=z.trustedTypes,Dt=dt?dt.emptyScript:"",qt=z.reactiveElementPolyfillSupport,k=(i,t)=>i,M={toAttribute(i,t){switch(t){case Boolean:i=i?Dt:null;break;case Object:case Array:i=i==null?i:JSON.stringify(i)}return i},fromAttribute(i,t){let e=i;switch(t){case Boolean:e=i!==null;break;case Number:e=i===null?null:Number(i);break;case Object:case Array:try{e=JSON.parse(i)}catch{e=null}}return e}},W=(i,t)=>!Ot(i,t),pt={attribute:!0,type:String,converter:M,reflect:!1,useDefault:!1,hasChanged:W};Symbol.metadata??=Symbol("metadata"),z.litPropertyMetadata??=new WeakMap;var _=class extends HTMLElement{static addInitializer(t){this._$Ei(),(this.l??=[]).push(t)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(t,e=pt){if(e.state&&(e.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(t)&&((e=Object.create(e)).wrapped=!0),this.elementProperties.set(t,e),!e.noAccessor){let s=Symbol(),r=this.getPropertyDescriptor(t,s,e);r!==void 0&&Ut(this.prototype,t,r)}}static getPropertyDescriptor(t,e,s){let{get:r,set:n}=Ht(this.prototype,t)??{get(){return this[e]},set(o){this[e]=o}};return{get:r,set(o){let l=r?.call(this);n?.call(this,o),this.requestUpdate(t,l,s)},configurable:!0,enumerable:!0}}static getPropertyOptions(t){return this.elementProperties.get(t)??pt}static _$Ei(){if(this.hasOwnProperty(k("elementProperties")))return;let t=Lt(this);t.finalize(),t.l!==void 0&&(this.l=[...t.l]),this.elementProperties=new Map(t.elementProperties)}static finalize(){if(this.hasOwnProperty(k("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(k("properties"))){let e=this.properties,s=[...Nt(e),...jt(e)];for(let r of s)this.createProperty(r,e[r])}let t=this[Symbol.metadata];if(t!==null){let e=litPropertyMetadata.get(t);if(e!==void 0)for(let[s,r]of e)this.elementProperties.set(s,r)}this._$Eh=new Map;for(let[e,s]of this.elementProperties){let r=this._$Eu(e,s);r!==void 0&&this._$Eh.set(r,e)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(t){let e=[];if(Array.isArray(t)){let s=new Set(t.flat(1/0).reverse());for(let r of s)e.unshift(K(r))}else t!==void 0&&e.push(K(t));return e}static _$Eu(t,e){let s=e.attribute;return s===!1?void 0:typeof s=="string"?s:typeof t=="string"?t.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(t=>this.enableUpdating=t),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(t=>t(this))}addController(t){(this._$EO??=new Set).add(t),this.renderRoot!==void 0&&this.isConnected&&t.hostConnected?.()}removeController(t){this._$EO?.delete(t)}_$E_(){let t=new Map,e=this.constructor.elementProperties;for(let s of e.keys())this.hasOwnProperty(s)&&(t.set(s,this[s]),delete this[s]);t.size>0&&(this._$Ep=t)}createRenderRoot(){let t=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return ht(t,this.constructor.elementStyles),t}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(t=>t.hostConnected?.())}enableUpdating(t){}disconnectedCallback(){this._$EO?.forEach(t=>t.hostDisconnected?.())}attributeChangedCallback(t,e,s){this._$AK(t,s)}_$ET(t,e){let s=this.constructor.elementProperties.get(t),r=this.constructor._$Eu(t,s);if(r!==void 0&&s.reflect===!0){let n=(s.converter?.toAttribute!==void 0?s.converter:M).toAttribute(e,s.type);this._$Em=t,n==null?this.removeAttribute(r):this.setAttribute(r,n),this._$Em=null}}_$AK(t,e){let s=this.constructor,r=s._$Eh.get(t);if(r!==void 0&&this._$Em!==r){let n=s.getPropertyOptions(r),o=typeof n.converter=="function"?{fromAttribute:n.converter}:n.converter?.fromAttribute!==void 0?n.converter:M;this._$Em=r;let l=o.fromAttribute(e,n.type);this[r]=l??this._$Ej?.get(r)??l,this._$Em=null}}requestUpdate(t,e,s,r=!1,n){if(t!==void 0){let o=this.constructor;if(r===!1&&(n=this[t]),s??=o.getPropertyOptions(t),!((s.hasChanged??W)(n,e)||s.useDefault&&s.reflect&&n===this._$Ej?.get(t)&&!this.hasAttribute(o._$Eu(t,s))))return;this.C(t,e,s)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(t,e,{useDefault:s,reflect:r,wrapped:n},o){s&&!(this._$Ej??=new Map).has(t)&&(this._$Ej.set(t,o??e??this[t]),n!==!0||o!==void 0)||(this._$AL.has(t)||(this.hasUpdated||s||(e=void 0),this._$AL.set(t,e)),r===!0&&this._$Em!==t&&(this._$Eq??=new Set).add(t))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(e){Promise.reject(e)}let t=this.scheduleUpdate();return t!=null&&await t,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[r,n]of this._$Ep)this[r]=n;this._$Ep=void 0}let s=this.constructor.elementProperties;if(s.size>0)for(let[r,n]of s){let{wrapped:o}=n,l=this[r];o!==!0||this._$AL.has(r)||l===void 0||this.C(r,void 0,n,l)}}let t=!1,e=this._$AL;try{t=this.shouldUpdate(e),t?(this.willUpdate(e),this._$EO?.forEach(s=>s.hostUpdate?.()),this.update(e)):this._$EM()}catch(s){throw t=!1,this._$EM(),s}t&&this._$AE(e)}willUpdate(t){}_$AE(t){this._$EO?.forEach(e=>e.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(t)),this.updated(t)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(t){return!0}update(t){this._$Eq&&=this._$Eq.forEach(e=>this._$ET(e,this[e])),this._$EM()}updated(t){}firstUpdated(t){}};_.elementStyles=[],_.shadowRootOptions={mode:"open"},_[k("elementProperties")]=new Map,_[k("finalized")]=new Map,qt?.({ReactiveElement:_}),(z.reactiveElementVersions??=[]).push("2.1.2");var et=globalThis,ut=i=>i,V=et.trustedTypes,mt=V?V.createPolicy("lit-html",{createHTML:i=>i}):void 0,yt="$lit$",y=`lit$${Math.random().toFixed(9).slice(2)}$`,bt="?"+y,It=`<${bt}>`,S=document,U=()=>S.createComment(""),H=i=>i===null||typeof i!="object"&&typeof i!="function",st=Array.isArray,Ft=i=>st(i)||typeof i?.[Symbol.iterator]=="function",Y=`[ 	
\f\r]`,O=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,gt=/-->/g,ft=/>/g,A=RegExp(`>|${Y}(?:([^\\s"'>=/]+)(${Y}*=${Y}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),$t=/'/g,_t=/"/g,xt=/^(?:script|style|textarea|title)$/i,rt=i=>(t,...e)=>({_$litType$:i,strings:t,values:e}),m=rt(1),re=rt(2),ie=rt(3),E=Symbol.for("lit-noChange"),c=Symbol.for("lit-nothing"),vt=new WeakMap,w=S.createTreeWalker(S,129);function At(i,t){if(!st(i)||!i.hasOwnProperty("raw"))throw Error("invalid template strings array");return mt!==void 0?mt.createHTML(t):t}var zt=(i,t)=>{let e=i.length-1,s=[],r,n=t===2?"<svg>":t===3?"<math>":"",o=O;for(let l=0;l<e;l++){let a=i[l],d,p,h=-1,$=0;for(;$<a.length&&(o.lastIndex=$,p=o.exec(a),p!==null);)$=o.lastIndex,o===O?p[1]==="!--"?o=gt:p[1]!==void 0?o=ft:p[2]!==void 0?(xt.test(p[2])&&(r=RegExp("</"+p[2],"g")),o=A):p[3]!==void 0&&(o=A):o===A?p[0]===">"?(o=r??O,h=-1):p[1]===void 0?h=-2:(h=o.lastIndex-p[2].length,d=p[1],o=p[3]===void 0?A:p[3]==='"'?_t:$t):o===_t||o===$t?o=A:o===gt||o===ft?o=O:(o=A,r=void 0);let v=o===A&&i[l+1].startsWith("/>")?" ":"";n+=o===O?a+It:h>=0?(s.push(d),a.slice(0,h)+yt+a.slice(h)+y+v):a+y+(h===-2?l:v)}return[At(i,n+(i[e]||"<?>")+(t===2?"</svg>":t===3?"</math>":"")),s]},N=class i{constructor({strings:t,_$litType$:e},s){let r;this.parts=[];let n=0,o=0,l=t.length-1,a=this.parts,[d,p]=zt(t,e);if(this.el=i.createElement(d,s),w.currentNode=this.el.content,e===2||e===3){let h=this.el.content.firstChild;h.replaceWith(...h.childNodes)}for(;(r=w.nextNode())!==null&&a.length<l;){if(r.nodeType===1){if(r.hasAttributes())for(let h of r.getAttributeNames())if(h.endsWith(yt)){let $=p[o++],v=r.getAttribute(h).split(y),q=/([.?@])?(.*)/.exec($);a.push({type:1,index:n,name:q[2],strings:v,ctor:q[1]==="."?G:q[1]==="?"?Q:q[1]==="@"?X:R}),r.removeAttribute(h)}else h.startsWith(y)&&(a.push({type:6,index:n}),r.removeAttribute(h));if(xt.test(r.tagName)){let h=r.textContent.split(y),$=h.length-1;if($>0){r.textContent=V?V.emptyScript:"";for(let v=0;v<$;v++)r.append(h[v],U()),w.nextNode(),a.push({type:2,index:++n});r.append(h[$],U())}}}else if(r.nodeType===8)if(r.data===bt)a.push({type:2,index:n});else{let h=-1;for(;(h=r.data.indexOf(y,h+1))!==-1;)a.push({type:7,index:n}),h+=y.length-1}n++}}static createElement(t,e){let s=S.createElement("template");return s.innerHTML=t,s}};function T(i,t,e=i,s){if(t===E)return t;let r=s!==void 0?e._$Co?.[s]:e._$Cl,n=H(t)?void 0:t._$litDirective$;return r?.constructor!==n&&(r?._$AO?.(!1),n===void 0?r=void 0:(r=new n(i),r._$AT(i,e,s)),s!==void 0?(e._$Co??=[])[s]=r:e._$Cl=r),r!==void 0&&(t=T(i,r._$AS(i,t.values),r,s)),t}var Z=class{constructor(t,e){this._$AV=[],this._$AN=void 0,this._$AD=t,this._$AM=e}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(t){let{el:{content:e},parts:s}=this._$AD,r=(t?.creationScope??S).importNode(e,!0);w.currentNode=r;let n=w.nextNode(),o=0,l=0,a=s[0];for(;a!==void 0;){if(o===a.index){let d;a.type===2?d=new j(n,n.nextSibling,this,t):a.type===1?d=new a.ctor(n,a.name,a.strings,this,t):a.type===6&&(d=new tt(n,this,t)),this._$AV.push(d),a=s[++l]}o!==a?.index&&(n=w.nextNode(),o++)}return w.currentNode=S,r}p(t){let e=0;for(let s of this._$AV)s!==void 0&&(s.strings!==void 0?(s._$AI(t,s,e),e+=s.strings.length-2):s._$AI(t[e])),e++}},j=class i{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(t,e,s,r){this.type=2,this._$AH=c,this._$AN=void 0,this._$AA=t,this._$AB=e,this._$AM=s,this.options=r,this._$Cv=r?.isConnected??!0}get parentNode(){let t=this._$AA.parentNode,e=this._$AM;return e!==void 0&&t?.nodeType===11&&(t=e.parentNode),t}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(t,e=this){t=T(this,t,e),H(t)?t===c||t==null||t===""?(this._$AH!==c&&this._$AR(),this._$AH=c):t!==this._$AH&&t!==E&&this._(t):t._$litType$!==void 0?this.$(t):t.nodeType!==void 0?this.T(t):Ft(t)?this.k(t):this._(t)}O(t){return this._$AA.parentNode.insertBefore(t,this._$AB)}T(t){this._$AH!==t&&(this._$AR(),this._$AH=this.O(t))}_(t){this._$AH!==c&&H(this._$AH)?this._$AA.nextSibling.data=t:this.T(S.createTextNode(t)),this._$AH=t}$(t){let{values:e,_$litType$:s}=t,r=typeof s=="number"?this._$AC(t):(s.el===void 0&&(s.el=N.createElement(At(s.h,s.h[0]),this.options)),s);if(this._$AH?._$AD===r)this._$AH.p(e);else{let n=new Z(r,this),o=n.u(this.options);n.p(e),this.T(o),this._$AH=n}}_$AC(t){let e=vt.get(t.strings);return e===void 0&&vt.set(t.strings,e=new N(t)),e}k(t){st(this._$AH)||(this._$AH=[],this._$AR());let e=this._$AH,s,r=0;for(let n of t)r===e.length?e.push(s=new i(this.O(U()),this.O(U()),this,this.options)):s=e[r],s._$AI(n),r++;r<e.length&&(this._$AR(s&&s._$AB.nextSibling,r),e.length=r)}_$AR(t=this._$AA.nextSibling,e){for(this._$AP?.(!1,!0,e);t!==this._$AB;){let s=ut(t).nextSibling;ut(t).remove(),t=s}}setConnected(t){this._$AM===void 0&&(this._$Cv=t,this._$AP?.(t))}},R=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(t,e,s,r,n){this.type=1,this._$AH=c,this._$AN=void 0,this.element=t,this.name=e,this._$AM=r,this.options=n,s.length>2||s[0]!==""||s[1]!==""?(this._$AH=Array(s.length-1).fill(new String),this.strings=s):this._$AH=c}_$AI(t,e=this,s,r){let n=this.strings,o=!1;if(n===void 0)t=T(this,t,e,0),o=!H(t)||t!==this._$AH&&t!==E,o&&(this._$AH=t);else{let l=t,a,d;for(t=n[0],a=0;a<n.length-1;a++)d=T(this,l[s+a],e,a),d===E&&(d=this._$AH[a]),o||=!H(d)||d!==this._$AH[a],d===c?t=c:t!==c&&(t+=(d??"")+n[a+1]),this._$AH[a]=d}o&&!r&&this.j(t)}j(t){t===c?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,t??"")}},G=class extends R{constructor(){super(...arguments),this.type=3}j(t){this.element[this.name]=t===c?void 0:t}},Q=class extends R{constructor(){super(...arguments),this.type=4}j(t){this.element.toggleAttribute(this.name,!!t&&t!==c)}},X=class extends R{constructor(t,e,s,r,n){super(t,e,s,r,n),this.type=5}_$AI(t,e=this){if((t=T(this,t,e,0)??c)===E)return;let s=this._$AH,r=t===c&&s!==c||t.capture!==s.capture||t.once!==s.once||t.passive!==s.passive,n=t!==c&&(s===c||r);r&&this.element.removeEventListener(this.name,this,s),n&&this.element.addEventListener(this.name,this,t),this._$AH=t}handleEvent(t){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,t):this._$AH.handleEvent(t)}},tt=class{constructor(t,e,s){this.element=t,this.type=6,this._$AN=void 0,this._$AM=e,this.options=s}get _$AU(){return this._$AM._$AU}_$AI(t){T(this,t)}};var Wt=et.litHtmlPolyfillSupport;Wt?.(N,j),(et.litHtmlVersions??=[]).push("3.3.3");var wt=(i,t,e)=>{let s=e?.renderBefore??t,r=s._$litPart$;if(r===void 0){let n=e?.renderBefore??null;s._$litPart$=r=new j(t.insertBefore(U(),n),n,void 0,e??{})}return r._$AI(i),r};var it=globalThis,b=class extends _{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let t=super.createRenderRoot();return this.renderOptions.renderBefore??=t.firstChild,t}update(t){let e=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(t),this._$Do=wt(e,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return E}};b._$litElement$=!0,b.finalized=!0,it.litElementHydrateSupport?.({LitElement:b});var Vt=it.litElementPolyfillSupport;Vt?.({LitElement:b});(it.litElementVersions??=[]).push("4.2.2");var St=i=>(t,e)=>{e!==void 0?e.addInitializer(()=>{customElements.define(i,t)}):customElements.define(i,t)};var Bt={attribute:!0,type:String,converter:M,reflect:!1,hasChanged:W},Jt=(i=Bt,t,e)=>{let{kind:s,metadata:r}=e,n=globalThis.litPropertyMetadata.get(r);if(n===void 0&&globalThis.litPropertyMetadata.set(r,n=new Map),s==="setter"&&((i=Object.create(i)).wrapped=!0),n.set(e.name,i),s==="accessor"){let{name:o}=e;return{set(l){let a=t.get.call(this);t.set.call(this,l),this.requestUpdate(o,a,i,!0,l)},init(l){return l!==void 0&&this.C(o,void 0,i,l),l}}}if(s==="setter"){let{name:o}=e;return function(l){let a=this[o];t.call(this,l),this.requestUpdate(o,a,i,!0,l)}}throw Error("Unsupported decorator location: "+s)};function L(i){return(t,e)=>typeof e=="object"?Jt(i,t,e):((s,r,n)=>{let o=r.hasOwnProperty(n);return r.constructor.createProperty(n,s),o?Object.getOwnPropertyDescriptor(r,n):void 0})(i,t,e)}function x(i){return L({...i,state:!0,attribute:!1})}var C=(i,t,e)=>(e.configurable=!0,e.enumerable=!0,Reflect.decorate&&typeof t!="object"&&Object.defineProperty(i,t,e),e);function nt(i,t){return(e,s,r)=>{let n=o=>o.renderRoot?.querySelector(i)??null;if(t){let{get:o,set:l}=typeof s=="object"?e:r??(()=>{let a=Symbol();return{get(){return this[a]},set(d){this[a]=d}}})();return C(e,s,{get(){let a=o.call(this);return a===void 0&&(a=n(this),(a!==null||this.hasUpdated)&&l.call(this,a)),a}})}return C(e,s,{get(){return n(this)}})}}var f="pro_monitor";async function D(i,t,e,s=!1){let[r,n]=t.split(".");return(await i.callWS({type:"call_service",domain:r,service:n,service_data:e,return_response:s})).response}var at=class{constructor(t={}){this.resources=t}get(t,e={}){return this.fill(`common.${t}`,e)}entity(t,e){return this.fill(`entity.${t}.${e}.name`,{})}failure(t){let e=t,s=e.translation_domain===f,r=`exceptions.${e.translation_key}.message`;return s&&this.fill(r,e.translation_placeholders??{})||(e.message??"")}fill(t,e){return(this.resources[`component.${f}.${t}`]??"").replace(/\{(\w+)\}/g,(r,n)=>String(e[n]??""))}};var ot=new Map,Kt=new Map;async function Yt(i,t){let e=await Promise.all(["common","entity","exceptions"].map(s=>i.callWS({type:"frontend/get_translations",language:t,category:s,integration:[f]})));return new at(Object.fromEntries(e.flatMap(s=>Object.entries(s.resources))))}function Et(i){let{language:t}=i,e=ot.get(t);return e||(e=Yt(i,t),ot.set(t,e),e.then(s=>Kt.set(t,s),()=>ot.delete(t))),e}async function Ct(i){let t=new Uint8Array(await i.slice(0,1000001).arrayBuffer());return btoa(Array.from(t,e=>String.fromCharCode(e)).join(""))}function Tt(i,t){let e=`${JSON.stringify(t,null,2)}
`,s=document.createElement("a");s.href=URL.createObjectURL(new Blob([e],{type:"application/json"})),s.download=`${i}.json`,s.click(),setTimeout(()=>URL.revokeObjectURL(s.href),6e4)}var Zt=["failed","would_change","restored","sent","unchecked","skipped","unchanged"],Gt=["skipped","unchanged","unchecked"];function Rt(i,t){return Zt.map(e=>{let s=Object.entries(i.settings).filter(([,r])=>r.outcome===e);return m`${s.length?m`<details ?open=${!Gt.includes(e)}>
            <summary>${t.get(`outcome_${e}`)}: ${s.length}</summary>
            <table>
              <tr>
                ${["setting","value","reason"].map(r=>m`<th>${t.get(r)}</th>`)}
              </tr>
              ${s.map(([r,{value:n,reason:o}])=>m`<tr>
                    <td>${r}</td>
                    <td>${String(n)}</td>
                    <td>${o}</td>
                  </tr>`)}
            </table>
          </details>`:c}`})}var Pt=J`
  :host {
    display: block;
    color: var(--primary-text-color);
  }
  header {
    display: flex;
    align-items: center;
    gap: 8px;
    height: var(--header-height, 56px);
    padding: 0 16px;
    border-bottom: 1px solid var(--divider-color);
  }
  h1,
  h2 {
    margin: 0;
    font-size: 20px;
    font-weight: 400;
  }
  main {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 16px;
    max-width: 860px;
    margin: 0 auto;
    padding: 16px;
  }
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 12px;
    padding: 16px;
    border: 1px solid var(--divider-color);
    border-radius: var(--ha-card-border-radius, 12px);
    background: var(--card-background-color);
    overflow-wrap: anywhere;
  }
  p,
  ul {
    margin: 0;
    padding: 0;
  }
  .row,
  li {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px 12px;
  }
  li {
    padding: 8px 0;
    border-top: 1px solid var(--divider-color);
  }
  .grow {
    flex: 1 1 220px;
    min-width: 0;
  }
  label.grow {
    display: grid;
    gap: 4px;
  }
  small,
  label.grow span {
    display: block;
    color: var(--secondary-text-color);
  }
  select,
  input[type="text"],
  button {
    box-sizing: border-box;
    min-width: 0;
    min-height: 40px;
    padding: 0 12px;
    border: 1px solid var(--divider-color);
    border-radius: 8px;
    background: var(--card-background-color);
    color: inherit;
    font: inherit;
  }
  button {
    border-radius: 20px;
    color: var(--primary-color);
    cursor: pointer;
  }
  button.main {
    border-color: transparent;
    background: var(--primary-color);
    color: var(--text-primary-color);
  }
  button:disabled {
    opacity: 0.5;
    cursor: default;
  }
  progress {
    accent-color: var(--primary-color);
  }
  .warning,
  [role="alert"] {
    padding: 8px 12px;
    border-left: 4px solid var(--warning-color);
    background: var(--secondary-background-color);
  }
  [role="alert"] {
    border-color: var(--error-color);
  }
  table {
    width: 100%;
    text-align: start;
  }
  th {
    text-align: start;
  }
  summary {
    padding: 4px 0;
    cursor: pointer;
  }
`;var u=class extends b{constructor(){super(...arguments);this.narrow=!1;this.allPlaces=!1;this.failure="";this.notice=""}connectedCallback(){super.connectedCallback(),this.requestUpdate()}disconnectedCallback(){super.disconnectedCallback(),this.subscription?.then(e=>e()),this.subscription=void 0}willUpdate(e){this.hass&&(this.subscription??=this.hass.connection.subscribeMessage(s=>this.overview=s,{type:`${f}/backups/subscribe`}),e.has("hass")&&Et(this.hass).then(s=>this.texts=s))}get monitors(){return[...this.overview?.monitors??[]].sort((e,s)=>e.name.localeCompare(s.name))}get monitor(){let{monitors:e}=this;return e.find(s=>s.device_id===this.chosen)??e[0]}render(){let{texts:e,overview:s,monitor:r}=this;return!e||!s?c:m`
      <header>
        <ha-menu-button .hass=${this.hass} .narrow=${this.narrow}></ha-menu-button>
        <h1>${e.get("backups_title")}</h1>
      </header>
      <main>
        <section>${r?this.renderForm(r,e):e.get("no_monitors")}</section>
        ${this.monitors.map(n=>this.renderJob(n,e))}
        ${this.failure?m`<p role="alert">${this.failure}</p>`:c}
        <p role="status">${this.notice}</p>
        ${this.report?m`<section>${Rt(this.report,e)}</section>`:c}
        <section>
          <div class="row">
            <h2 class="grow">${e.get("stored")}</h2>
            <button @click=${()=>this.fileField.click()}>${e.get("upload")}</button>
            <input id="file" type="file" hidden @change=${this.upload} />
          </div>
          ${s.backups.length?c:e.get("none_stored")}
          <ul>
            ${[...s.backups].reverse().map(n=>this.renderStored(n,e))}
          </ul>
        </section>
      </main>
    `}renderForm(e,s){let r=o=>this.chosen=o.target.value,n=o=>this.allPlaces=o.target.checked;return m`
      <div class="row">
        <label class="grow">
          <span>${s.get("monitor")}</span>
          <select @change=${r}>
            ${this.monitors.map(o=>m`<option value=${o.device_id} ?selected=${o===e}>
                  ${o.name}
                </option>`)}
          </select>
        </label>
        <label class="grow">
          <span>${s.get("name")}</span>
          <input id="name" type="text" maxlength="200" placeholder=${this.usualName(e)} />
        </label>
      </div>
      <div class="row">
        <div class="grow">
          <label ?hidden=${!e.has_places}>
            <input type="checkbox" .checked=${this.allPlaces} @change=${n} />
            ${s.get("all_places")}
          </label>
        </div>
        <button class="main" ?disabled=${!!e.job} @click=${()=>this.backUp(e,s)}>
          ${s.get("back_up")}
        </button>
      </div>
      ${this.visits?m`<p class="warning">${s.get("visiting")}</p>`:c}
    `}renderJob({job:e,name:s,entity_id:r},n){if(!e)return c;let o=`${s}: ${n.get(e.cancelled?"cancelling":`job_${e.kind}`)}`,l=()=>D(this.hass,`${f}.cancel_backup`,{entity_id:r});return m`<section>
      <div class="row">
        <span>${o}</span>
        <progress class="grow" max="100" value=${e.percent} aria-label=${o}></progress>
        <span>${e.percent}%</span>
        <button ?disabled=${e.cancelled} @click=${()=>this.attempt(l)}>
          ${n.get("cancel")}
        </button>
      </div>
    </section>`}renderStored(e,s){let r=new Date(e.created??""),n=[e.model,isNaN(r.getTime())?"":r.toLocaleString(this.hass.language),e.has_places?s.get("all_places"):""],o=(d,p,h=!1)=>m`<button
        aria-label="${s.get(d)}: ${e.name}"
        ?disabled=${h}
        @click=${()=>this.attempt(p)}
      >
        ${s.get(d)}
      </button>`,{monitor:l}=this,a=!l||!!l.job;return m`<li>
      <div class="grow">${e.name}<small>${n.filter(Boolean).join(" \xB7 ")}</small></div>
      ${o("download",async()=>Tt(e.name,await this.named("get_backup",e,!0)))}
      ${o("check",()=>this.restore(e,{dry_run:!0,all_places:this.visits}),a)}
      ${o("restore",()=>this.confirmRestore(e,s),a)}
      ${o("delete",async()=>{confirm(s.get("confirm_delete",{backup:e.name}))&&await this.named("delete_backup",e)})}
    </li>`}get visits(){return this.allPlaces&&!!this.monitor?.has_places}usualName(e){return`${e.name} ${new Date().toLocaleString("sv")}`}named(e,{name:s},r=!1){return D(this.hass,`${f}.${e}`,{name:s},r)}async attempt(e){this.failure=this.notice="";try{await e()}catch(s){this.failure=this.texts?.failure(s)??""}}backUp(e,s){let r=this.nameField.value.trim()||this.usualName(e);return this.attempt(async()=>{let n={entity_id:e.entity_id,name:r,all_places:this.visits};await D(this.hass,`${f}.backup`,n),this.nameField.value="",this.notice=s.get("saved",{name:r})})}async confirmRestore(e,s){let r={backup:e.name,monitor:this.monitor?.name??""},n=e.has_places?`

${s.get("visiting")}`:"";confirm(s.get("confirm_restore",r)+n)&&await this.restore(e,{confirm:!0})}async restore({name:e},s){this.report=void 0;let r={entity_id:this.monitor?.entity_id,name:e,...s};this.report=await D(this.hass,`${f}.restore`,r,!0)}upload(){let e=this.fileField.files?.[0];if(e)return this.attempt(async()=>{let s=await Ct(e).finally(()=>this.fileField.value=""),r=e.name.replace(/(.)\.\w+$/,"$1"),n=`${f}/backups/upload`,o=await this.hass.callWS({type:n,name:r,content:s});this.notice=this.texts?.get("saved",o)??""})}};u.styles=Pt,g([L({attribute:!1})],u.prototype,"hass",2),g([L({type:Boolean})],u.prototype,"narrow",2),g([x()],u.prototype,"texts",2),g([x()],u.prototype,"overview",2),g([x()],u.prototype,"chosen",2),g([x()],u.prototype,"allPlaces",2),g([x()],u.prototype,"failure",2),g([x()],u.prototype,"notice",2),g([x()],u.prototype,"report",2),g([nt("#name")],u.prototype,"nameField",2),g([nt("#file")],u.prototype,"fileField",2),u=g([St("pro-monitor-backups")],u);export{u as BackupsPage};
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
*/
