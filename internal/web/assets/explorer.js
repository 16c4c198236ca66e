/* Generated from ui/. Third-party licences: /assets/licences.txt */
"use strict";(()=>{var Be,A,Gt,zn,ie,qt,Ht,Wt,st,Oe,De,Kt,lt,ut,pt,jt,Le={},Ne=[],Yn=/acit|ex(?:s|g|n|p|$)|rph|grid|ows|mnc|ntw|ine[ch]|zoo|^ord|itera/i,qe=Array.isArray;function ne(e,t){for(var r in t)e[r]=t[r];return e}function mt(e){e&&e.parentNode&&e.parentNode.removeChild(e)}function Zn(e,t,r){var a,o,i,s={};for(i in t)i=="key"?a=t[i]:i=="ref"?o=t[i]:s[i]=t[i];if(arguments.length>2&&(s.children=arguments.length>3?Be.call(arguments,2):r),typeof e=="function"&&e.defaultProps!=null)for(i in e.defaultProps)s[i]===void 0&&(s[i]=e.defaultProps[i]);return Qe(e,s,a,o,null)}function Qe(e,t,r,a,o){var i={type:e,props:t,key:r,ref:a,__k:null,__:null,__b:0,__e:null,__c:null,constructor:void 0,__v:o??++Gt,__i:-1,__u:0};return o==null&&A.vnode!=null&&A.vnode(i),i}function P(e){return e.children}function Fe(e,t){this.props=e,this.context=t}function me(e,t){if(t==null)return e.__?me(e.__,e.__i+1):null;for(var r;t<e.__k.length;t++)if((r=e.__k[t])!=null&&r.__e!=null)return r.__e;return typeof e.type=="function"?me(e):null}function Xn(e){if(e.__P&&e.__d){var t=e.__v,r=t.__e,a=[],o=[],i=ne({},t);i.__v=t.__v+1,A.vnode&&A.vnode(i),dt(e.__P,i,t,e.__n,e.__P.namespaceURI,32&t.__u?[r]:null,a,r??me(t),!!(32&t.__u),o),i.__v=t.__v,i.__.__k[i.__i]=i,Jt(a,i,o),t.__e=t.__=null,i.__e!=r&&zt(i)}}function zt(e){if((e=e.__)!=null&&e.__c!=null)return e.__e=e.__c.base=null,e.__k.some(function(t){if(t!=null&&t.__e!=null)return e.__e=e.__c.base=t.__e}),zt(e)}function ct(e){(!e.__d&&(e.__d=!0)&&ie.push(e)&&!$e.__r++||qt!=A.debounceRendering)&&((qt=A.debounceRendering)||Ht)($e)}function $e(){try{for(var e,t=1;ie.length;)ie.length>t&&ie.sort(Wt),e=ie.shift(),t=ie.length,Xn(e)}finally{ie.length=$e.__r=0}}function Yt(e,t,r,a,o,i,s,u,c,p,m){var y,l,d,g,I,M,f=a&&a.__k||Ne,S=t.length;for(c=Jn(r,t,f,c,S),y=0;y<S;y++)(d=r.__k[y])!=null&&(l=d.__i!=-1&&f[d.__i]||Le,d.__i=y,M=dt(e,d,l,o,i,s,u,c,p,m),g=d.__e,d.ref&&l.ref!=d.ref&&(l.ref&&yt(l.ref,null,d),m.push(d.ref,d.__c||g,d)),I==null&&g!=null&&(I=g),4&d.__u?(c=Zt(d,c,e),l.__e&&(l.__e=null)):typeof d.type=="function"&&M!==void 0?c=M:g&&(c=g.nextSibling),d.__u&=-7);return r.__e=I,c}function Jn(e,t,r,a,o){var i,s,u,c,p,m=r.length,y=m,l=0;for(e.__k=new Array(o),i=0;i<o;i++)(s=t[i])!=null&&typeof s!="boolean"&&typeof s!="function"?(typeof s=="string"||typeof s=="number"||typeof s=="bigint"||s.constructor==String?s=e.__k[i]=Qe(null,s,null,null,null):qe(s)?s=e.__k[i]=Qe(P,{children:s},null,null,null):s.constructor===void 0&&s.__b>0?s=e.__k[i]=Qe(s.type,s.props,s.key,s.ref?s.ref:null,s.__v):e.__k[i]=s,c=i+l,s.__=e,s.__b=e.__b+1,u=null,(p=s.__i=ea(s,r,c,y))!=-1&&(y--,(u=r[p])&&(u.__u|=2)),u==null||u.__v==null?(p==-1&&(o>m?l--:o<m&&l++),typeof s.type!="function"&&(s.__u|=4)):p!=c&&(p==c-1?l--:p==c+1?l++:(p>c?l--:l++,s.__u|=4))):e.__k[i]=null;if(y)for(i=0;i<m;i++)(u=r[i])!=null&&(2&u.__u)==0&&(u.__e==a&&(a=me(u)),tr(u,u));return a}function Zt(e,t,r){var a,o;if(typeof e.type=="function"){for(a=e.__k,o=0;a&&o<a.length;o++)a[o]&&(a[o].__=e,t=Zt(a[o],t,r));return t}e.__e!=t&&(t&&e.type&&!t.parentNode&&(t=me(e)),t=r.insertBefore(e.__e,t||null));do t=t&&t.nextSibling;while(t!=null&&t.nodeType==8);return t}function ea(e,t,r,a){var o,i,s,u=e.key,c=e.type,p=t[r],m=p!=null&&(2&p.__u)==0;if(p===null&&u==null||m&&u==p.key&&c==p.type)return r;if(a>(m?1:0)){for(o=r-1,i=r+1;o>=0||i<t.length;)if((p=t[s=o>=0?o--:i++])!=null&&(2&p.__u)==0&&u==p.key&&c==p.type)return s}return-1}function Ut(e,t,r){t[0]=="-"?e.setProperty(t,r??""):e[t]=r==null?"":typeof r!="number"||Yn.test(t)?r:r+"px"}function ke(e,t,r,a,o){var i,s;e:if(t=="style")if(typeof r=="string")e.style.cssText=r;else{if(typeof a=="string"&&(e.style.cssText=a=""),a)for(t in a)r&&t in r||Ut(e.style,t,"");if(r)for(t in r)a&&r[t]==a[t]||Ut(e.style,t,r[t])}else if(t[0]=="o"&&t[1]=="n")i=t!=(t=t.replace(Kt,"$1")),s=t.toLowerCase(),t=s in e||t=="onFocusOut"||t=="onFocusIn"?s.slice(2):t.slice(2),e.l||(e.l={}),e.l[t+i]=r,r?a?r[De]=a[De]:(r[De]=lt,e.addEventListener(t,i?pt:ut,i)):e.removeEventListener(t,i?pt:ut,i);else{if(o=="http://www.w3.org/2000/svg")t=t.replace(/xlink(H|:h)/,"h").replace(/sName$/,"s");else if(t!="width"&&t!="height"&&t!="href"&&t!="list"&&t!="form"&&t!="tabIndex"&&t!="download"&&t!="rowSpan"&&t!="colSpan"&&t!="role"&&t!="popover"&&t in e)try{e[t]=r??"";break e}catch{}typeof r=="function"||(r==null||r===!1&&t[4]!="-"?e.removeAttribute(t):e.setAttribute(t,t=="popover"&&r==1?"":r))}}function Vt(e){return function(t){if(this.l){var r=this.l[t.type+e];if(t[Oe]==null)t[Oe]=lt++;else if(t[Oe]<r[De])return;return r(A.event?A.event(t):t)}}}function dt(e,t,r,a,o,i,s,u,c,p){var m,y,l,d,g,I,M,f,S,b,_,H,X,w,j,fe,Q=t.type;if(t.constructor!==void 0)return null;128&r.__u&&(c=!!(32&r.__u),i=[u=t.__e=r.__e]),(m=A.__b)&&m(t);e:if(typeof Q=="function"){y=s.length;try{if(S=t.props,b=Q.prototype&&Q.prototype.render,_=(m=Q.contextType)&&a[m.__c],H=m?_?_.props.value:m.__:a,r.__c?f=(l=t.__c=r.__c).__=l.__E:(b?t.__c=l=new Q(S,H):(t.__c=l=new Fe(S,H),l.constructor=Q,l.render=ra),_&&_.sub(l),l.state||(l.state={}),l.__n=a,d=l.__d=!0,l.__h=[],l._sb=[]),b&&l.__s==null&&(l.__s=l.state),b&&Q.getDerivedStateFromProps!=null&&(l.__s==l.state&&(l.__s=ne({},l.__s)),ne(l.__s,Q.getDerivedStateFromProps(S,l.__s))),g=l.props,I=l.state,l.__v=t,d)b&&Q.getDerivedStateFromProps==null&&l.componentWillMount!=null&&l.componentWillMount(),b&&l.componentDidMount!=null&&l.__h.push(l.componentDidMount);else{if(b&&Q.getDerivedStateFromProps==null&&S!==g&&l.componentWillReceiveProps!=null&&l.componentWillReceiveProps(S,H),t.__v==r.__v||!l.__e&&l.shouldComponentUpdate!=null&&l.shouldComponentUpdate(S,l.__s,H)===!1){t.__v!=r.__v&&(l.props=S,l.state=l.__s,l.__d=!1),t.__e=r.__e,t.__k=r.__k,t.__k.some(function(re){re&&(re.__=t)}),Ne.push.apply(l.__h,l._sb),l._sb=[],l.__h.length&&s.push(l),u=me(r);break e}l.componentWillUpdate!=null&&l.componentWillUpdate(S,l.__s,H),b&&l.componentDidUpdate!=null&&l.__h.push(function(){l.componentDidUpdate(g,I,M)})}if(l.context=H,l.props=S,l.__P=e,l.__e=!1,X=A.__r,w=0,b)l.state=l.__s,l.__d=!1,X&&X(t),m=l.render(l.props,l.state,l.context),Ne.push.apply(l.__h,l._sb),l._sb=[];else do l.__d=!1,X&&X(t),m=l.render(l.props,l.state,l.context),l.state=l.__s;while(l.__d&&++w<25);l.state=l.__s,l.getChildContext!=null&&(a=ne(ne({},a),l.getChildContext())),b&&!d&&l.getSnapshotBeforeUpdate!=null&&(M=l.getSnapshotBeforeUpdate(g,I)),j=m!=null&&m.type===P&&m.key==null?er(m.props.children):m,u=Yt(e,qe(j)?j:[j],t,r,a,o,i,s,u,c,p),l.base=t.__e,t.__u&=-161,l.__h.length&&s.push(l),f&&(l.__E=l.__=null)}catch(re){if(s.length=y,t.__v=null,c||i!=null){if(re.then){for(t.__u|=c?160:128;u&&u.nodeType==8&&u.nextSibling;)u=u.nextSibling;i!=null&&(i[i.indexOf(u)]=null),t.__e=u}else if(i!=null)for(fe=i.length;fe--;)mt(i[fe])}else t.__e=r.__e;t.__k==null&&(t.__k=r.__k||[]),re.then||Xt(t),A.__e(re,t,r)}}else i==null&&t.__v==r.__v?(t.__k=r.__k,t.__e=r.__e):u=t.__e=ta(r.__e,t,r,a,o,i,s,c,p);return(m=A.diffed)&&m(t),128&t.__u?void 0:u}function Xt(e){e&&(e.__c&&(e.__c.__e=!0),e.__k&&e.__k.some(Xt))}function Jt(e,t,r){for(var a=0;a<r.length;a++)yt(r[a],r[++a],r[++a]);A.__c&&A.__c(t,e),e.some(function(o){try{e=o.__h,o.__h=[],e.some(function(i){i.call(o)})}catch(i){A.__e(i,o.__v)}})}function er(e){return typeof e!="object"||e==null||e.__b>0?e:qe(e)?e.map(er):e.constructor!==void 0?null:ne({},e)}function ta(e,t,r,a,o,i,s,u,c){var p,m,y,l,d,g,I,M=r.props||Le,f=t.props,S=t.type;if(S=="svg"?o="http://www.w3.org/2000/svg":S=="math"?o="http://www.w3.org/1998/Math/MathML":o||(o="http://www.w3.org/1999/xhtml"),i!=null){for(p=0;p<i.length;p++)if((d=i[p])&&"setAttribute"in d==!!S&&(S?d.localName==S:d.nodeType==3)){e=d,i[p]=null;break}}if(e==null){if(S==null)return document.createTextNode(f);e=document.createElementNS(o,S,f.is&&f),u&&(A.__m&&A.__m(t,i),u=!1),i=null}if(S==null)M===f||u&&e.data==f||(e.data=f);else{if(i=S=="textarea"&&f.defaultValue!=null?null:i&&Be.call(e.childNodes),!u&&i!=null)for(M={},p=0;p<e.attributes.length;p++)M[(d=e.attributes[p]).name]=d.value;for(p in M)d=M[p],p=="dangerouslySetInnerHTML"?y=d:p=="children"||p in f||p=="value"&&"defaultValue"in f||p=="checked"&&"defaultChecked"in f||ke(e,p,null,d,o);for(p in f)d=f[p],p=="children"?l=d:p=="dangerouslySetInnerHTML"?m=d:p=="value"?g=d:p=="checked"?I=d:u&&typeof d!="function"||M[p]===d||ke(e,p,d,M[p],o);if(m)u||y&&(m.__html==y.__html||m.__html==e.innerHTML)||(e.innerHTML=m.__html),t.__k=[];else if(y&&(e.innerHTML=""),Yt(t.type=="template"?e.content:e,qe(l)?l:[l],t,r,a,S=="foreignObject"?"http://www.w3.org/1999/xhtml":o,i,s,i?i[0]:r.__k&&me(r,0),u,c),i!=null)for(p=i.length;p--;)mt(i[p]);u&&S!="textarea"||(p="value",S=="progress"&&g==null?e.removeAttribute("value"):g!=null&&(g!==e[p]||S=="progress"&&!g||S=="option"&&g!=M[p])&&ke(e,p,g,M[p],o),p="checked",I!=null&&I!=e[p]&&ke(e,p,I,M[p],o))}return e}function yt(e,t,r){try{if(typeof e=="function"){var a=typeof e.__u=="function";a&&e.__u(),a&&t==null||(e.__u=e(t))}else e.current=t}catch(o){A.__e(o,r)}}function tr(e,t,r){var a,o;if(A.unmount&&A.unmount(e),(a=e.ref)&&(a.current&&a.current!=e.__e||yt(a,null,t)),(a=e.__c)!=null){if(a.componentWillUnmount)try{a.componentWillUnmount()}catch(i){A.__e(i,t)}a.base=a.__P=a.__n=null}if(a=e.__k)for(o=0;o<a.length;o++)a[o]&&tr(a[o],t,r||typeof e.type!="function");r||mt(e.__e),e.__c=e.__=e.__e=void 0}function ra(e,t,r){return this.constructor(e,r)}function rr(e,t,r){var a,o,i,s;t==document&&(t=document.documentElement),A.__&&A.__(e,t),o=(a=typeof r=="function")?null:r&&r.__k||t.__k,i=[],s=[],dt(t,e=(!a&&r||t).__k=Zn(P,null,[e]),o||Le,Le,t.namespaceURI,!a&&r?[r]:o?null:t.firstChild?Be.call(t.childNodes):null,i,!a&&r?r:o?o.__e:t.firstChild,a,s),Jt(i,e,s),e.props.children=null}function nr(e){function t(r){var a,o;return this.getChildContext||(a=new Set,(o={})[t.__c]=this,this.getChildContext=function(){return o},this.componentWillUnmount=function(){a=null},this.shouldComponentUpdate=function(i){this.props.value!=i.value&&a.forEach(function(s){s.__e=!0,ct(s)})},this.sub=function(i){a.add(i);var s=i.componentWillUnmount;i.componentWillUnmount=function(){a&&a.delete(i),s&&s.call(i)}}),r.children}return t.__c="__cC"+jt++,t.__=e,t.Provider=t.__l=(t.Consumer=function(r,a){return r.children(a)}).contextType=t,t}Be=Ne.slice,A={__e:function(e,t,r,a){for(var o,i,s;t=t.__;)if((o=t.__c)&&!o.__)try{if((i=o.constructor)&&i.getDerivedStateFromError!=null&&(o.setState(i.getDerivedStateFromError(e)),s=o.__d),o.componentDidCatch!=null&&(o.componentDidCatch(e,a||{}),s=o.__d),s)return o.__E=o}catch(u){e=u}throw e}},Gt=0,zn=function(e){return e!=null&&e.constructor===void 0},Fe.prototype.setState=function(e,t){var r;r=this.__s!=null&&this.__s!=this.state?this.__s:this.__s=ne({},this.state),typeof e=="function"&&(e=e(ne({},r),this.props)),e&&ne(r,e),e!=null&&this.__v&&(t&&this._sb.push(t),ct(this))},Fe.prototype.forceUpdate=function(e){this.__v&&(this.__e=!0,e&&this.__h.push(e),ct(this))},Fe.prototype.render=P,ie=[],Ht=typeof Promise=="function"?Promise.prototype.then.bind(Promise.resolve()):setTimeout,Wt=function(e,t){return e.__v.__b-t.__v.__b},$e.__r=0,st=Math.random().toString(8),Oe="__d"+st,De="__a"+st,Kt=/(PointerCapture)$|Capture$/i,lt=0,ut=Vt(!1),pt=Vt(!0),jt=0;var se,R,ft,ar,Ve=0,mr=[],F=A,or=F.__b,ir=F.__r,sr=F.diffed,ur=F.__c,pr=F.unmount,cr=F.__;function be(e,t){F.__h&&F.__h(R,e,Ve||t),Ve=0;var r=R.__H||(R.__H={__:[],__h:[]});return e>=r.__.length&&r.__.push({}),r.__[e]}function E(e){return Ve=1,na(fr,e)}function na(e,t,r){var a=be(se++,2);if(a.t=e,!a.__c&&(a.__=[r?r(t):fr(void 0,t),function(u){var c=a.__N?a.__N[0]:a.__[0],p=a.t(c,u);c!==p&&(a.__N=[p,a.__[1]],a.__c.setState({}))}],a.__c=R,!R.__f)){var o=function(u,c,p){if(!a.__c.__H)return!0;var m=!1,y=a.__c.props!==u;if(a.__c.__H.__.some(function(d){if(d.__N){m=!0;var g=d.__[0];d.__=d.__N,d.__N=void 0,g!==d.__[0]&&(y=!0)}}),i){var l=i.call(this,u,c,p);return m?l||y:l}return!m||y};R.__f=!0;var i=R.shouldComponentUpdate,s=R.componentWillUpdate;R.componentWillUpdate=function(u,c,p){if(this.__e){var m=i;i=void 0,o(u,c,p),i=m}s&&s.call(this,u,c,p)},R.shouldComponentUpdate=o}return a.__N||a.__}function dr(e,t){var r=be(se++,3);!F.__s&&bt(r.__H,t)&&(r.__=e,r.u=t,R.__H.__h.push(r))}function U(e,t){var r=be(se++,4);!F.__s&&bt(r.__H,t)&&(r.__=e,r.u=t,R.__h.push(r))}function Se(e){return Ve=5,aa(function(){return{current:e}},[])}function aa(e,t){var r=be(se++,7);return bt(r.__H,t)&&(r.__=e(),r.__H=t,r.__h=e),r.__}function yr(e){var t=R.context[e.__c],r=be(se++,9);return r.c=e,t?(r.__==null&&(r.__=!0,t.sub(R)),t.props.value):e.__}function Ge(){var e=be(se++,11);if(!e.__){for(var t=R.__v;t!==null&&!t.__m&&t.__!==null;)t=t.__;var r=t.__m||(t.__m=[0,0]);e.__="P"+r[0]+"-"+r[1]++}return e.__}function oa(){for(var e;e=mr.shift();){var t=e.__H;if(e.__P&&t)try{t.__h.some(Ue),t.__h.some(gt),t.__h=[]}catch(r){t.__h=[],F.__e(r,e.__v)}}}F.__b=function(e){R=null,or&&or(e)},F.__=function(e,t){e&&t.__k&&t.__k.__m&&(e.__m=t.__k.__m),cr&&cr(e,t)},F.__r=function(e){ir&&ir(e),se=0;var t=(R=e.__c).__H;t&&(ft===R?(t.__h=[],R.__h=[],t.__.some(function(r){r.__N&&(r.__=r.__N),r.u=r.__N=void 0})):(t.__h.some(Ue),t.__h.some(gt),t.__h=[],se=0)),ft=R},F.diffed=function(e){sr&&sr(e);var t=e.__c;t&&t.__H&&(t.__H.__h.length&&(mr.push(t)!==1&&ar===F.requestAnimationFrame||((ar=F.requestAnimationFrame)||ia)(oa)),t.__H.__.some(function(r){r.u&&(r.__H=r.u,r.u=void 0)})),ft=R=null},F.__c=function(e,t){t.some(function(r){try{r.__h.some(Ue),r.__h=r.__h.filter(function(a){return!a.__||gt(a)})}catch(a){t.some(function(o){o.__h&&(o.__h=[])}),t=[],F.__e(a,r.__v)}}),ur&&ur(e,t)},F.unmount=function(e){pr&&pr(e);var t,r=e.__c;r&&r.__H&&(r.__H.__.some(function(a){try{Ue(a)}catch(o){t=o}}),r.__H=void 0,t&&F.__e(t,r.__v))};var lr=typeof requestAnimationFrame=="function";function ia(e){var t,r=function(){clearTimeout(a),lr&&cancelAnimationFrame(t),setTimeout(e)},a=setTimeout(r,35);lr&&(t=requestAnimationFrame(r))}function Ue(e){var t=R,r=e.__c;typeof r=="function"&&(e.__c=void 0,r()),R=t}function gt(e){var t=R;e.__c=e.__(),R=t}function bt(e,t){return!e||e.length!==t.length||t.some(function(r,a){return r!==e[a]})}function fr(e,t){return typeof t=="function"?t(e):t}var St=new Map;function He(e){try{return St.get(e)??localStorage.getItem(e)??""}catch{return""}}function We(e,t){try{t?localStorage.setItem(e,t):localStorage.removeItem(e),St.delete(e)}catch{St.set(e,t)}}var gr="ratebook.key",br="\\s*[!-~]*\\s*",de=()=>He(gr),Sr=e=>We(gr,e.trim());async function Ir(e,t={}){let r=new Headers({"Content-Type":"application/json",Accept:"application/json"});de()&&r.set("Authorization",`Bearer ${de()}`);for(let[i,s]of Object.entries(t.headers??{}))r.set(i,s);let a={method:"POST",headers:r,body:JSON.stringify(e),signal:t.signal},o=await fetch("/graphql",a).catch(()=>{throw new Error("The server cannot be reached. Check that it is running, and your connection.")});return o.json().catch(()=>{throw new Error(`The server answered with HTTP status ${o.status}, and not in GraphQL.`)})}var z=class e extends Error{constructor(r){super(r.map(a=>a.message).join(`
`));this.problems=r}problems;static of(r){return r instanceof e?r:new e([{message:r instanceof Error?r.message:String(r)}])}has(r){return this.problems.some(a=>a.extensions?.code===r)}};function Ie(e){let[,t,r]=e.extensions?.field??[];return t==="lines"&&typeof r=="number"?r:void 0}var Ke=new EventTarget;async function v(e,t,r){let a={query:e.toString(),variables:t},{data:o,errors:i}=await Ir(a,{signal:r});if(o&&!i?.length)return o;let s=new z(i??[{message:"The server's answer was empty."}]);throw s.has("UNAUTHENTICATED")&&!r?.aborted&&Ke.dispatchEvent(new Event("refused")),s}var sa=120;function k(e,t){let[r,a]=E(0),[o,i]=E({}),s=JSON.stringify([e,r]);dr(()=>{let c=new AbortController,{signal:p}=c,y=setTimeout(async()=>{let l=await t(p).then(d=>({data:d}),d=>({failure:z.of(d)}));p.aborted||i({asked:s,...l})},o.asked===void 0?0:sa);return()=>{clearTimeout(y),c.abort()}},[s]);let u=()=>a(c=>c+1);return{data:o.data,failure:o.failure,pending:o.asked!==s,retry:u}}var N=class extends String{__apiType;value;__meta__;constructor(t,r){super(t),this.value=t,this.__meta__=r}toString(){return this.value}},Mo=new N(`
    fragment Listed on Product {
  id
  name
  sku
  productGroup {
    name
  }
}
    `,{fragmentName:"Listed"}),xo=new N(`
    fragment Explained on ItemPrice {
  item {
    name
  }
  from
  till
  quantity
  chargeLabel
  priceEachInCents
  priceInCents
  explanation {
    description
    amountInCents
  }
  skippedRules {
    name
    description
  }
  chargedTime {
    from
    till
  }
  priceRuleValues {
    price {
      name
      value
      priceInCents
      adjustments {
        from
        till
        priceInCents
      }
    }
  }
}
    `,{fragmentName:"Explained"}),Co=new N(`
    fragment Saved on Quote {
  id
  number
  status
  customerName
  createdAt
  documentPath
  calculation {
    currency
    totalInCents
  }
}
    `,{fragmentName:"Saved"}),hr=new N(`
    query Catalog {
  role
  settings {
    currency
    currencyDecimals
    timeZone
    locale
    taxMode
  }
}
    `),_r=new N(`
    query Search($text: String!) {
  byName: products(
    filter: {name: {match: $text}}
    sort: [{field: NAME}]
    page: {size: 50}
  ) {
    totalCount
    nodes {
      ...Listed
    }
  }
  bySku: products(
    filter: {sku: {match: $text}}
    sort: [{field: NAME}]
    page: {size: 50}
  ) {
    totalCount
    nodes {
      ...Listed
    }
  }
  bundles(filter: {name: {match: $text}}, sort: [{field: NAME}], page: {size: 20}) {
    totalCount
    nodes {
      id
      name
    }
  }
}
    fragment Listed on Product {
  id
  name
  sku
  productGroup {
    name
  }
}`),Mr=new N(`
    query Item($id: ID!) {
  product(id: $id) {
    id
    name
    sku
    basePriceInCents
    quantityPrices {
      startQty
    }
    rates {
      quantity
      period
      extra
      priceInCents
    }
    seasonPrices {
      priceRuleId
      basePriceInCents
    }
    measurePrices {
      basis
      measures
      tierScope
      tiers {
        upTo
      }
    }
    productGroup {
      name
      measures {
        name
        unit
        min
        max
        step
        defaultValue
      }
      betweenRuns
      productType
      priceType
      pricePeriod
      chargeStep
      rateStrategy
      priceRuleset {
        archived
        priceRules {
          id
          name
          seasonal
        }
      }
      priceStructure {
        name
        priceTiles {
          name
          length
        }
      }
      optionGroups {
        id
        name
        minChoices
        maxChoices
        options {
          id
          name
        }
      }
    }
  }
  bundle(id: $id) {
    id
    name
    bundleItems {
      id
    }
  }
}
    `),xr=new N(`
    query ItemPrice($id: ID!, $from: DateTime, $till: DateTime) {
  itemPrices(itemIds: [$id], from: $from, till: $till) {
    nodes {
      ...Explained
    }
  }
}
    fragment Explained on ItemPrice {
  item {
    name
  }
  from
  till
  quantity
  chargeLabel
  priceEachInCents
  priceInCents
  explanation {
    description
    amountInCents
  }
  skippedRules {
    name
    description
  }
  chargedTime {
    from
    till
  }
  priceRuleValues {
    price {
      name
      value
      priceInCents
      adjustments {
        from
        till
        priceInCents
      }
    }
  }
}`),Cr=new N(`
    query BundleParts($id: ID!, $from: DateTime, $till: DateTime) {
  bundleBreakdown(bundleId: $id, from: $from, till: $till) {
    items {
      ...Explained
    }
  }
}
    fragment Explained on ItemPrice {
  item {
    name
  }
  from
  till
  quantity
  chargeLabel
  priceEachInCents
  priceInCents
  explanation {
    description
    amountInCents
  }
  skippedRules {
    name
    description
  }
  chargedTime {
    from
    till
  }
  priceRuleValues {
    price {
      name
      value
      priceInCents
      adjustments {
        from
        till
        priceInCents
      }
    }
  }
}`),Pr=new N(`
    query ProductPrice($id: ID!, $quantity: Int!, $optionIds: [ID!], $measures: [MeasureValueInput!], $from: DateTime, $till: DateTime) {
  configurator(
    productId: $id
    quantity: $quantity
    optionIds: $optionIds
    measures: $measures
    from: $from
    till: $till
  ) {
    reason
    price {
      priceInCents
      measures {
        name
        unit
        value
      }
      explanation {
        description
        amountInCents
      }
    }
  }
}
    `),Dr=new N(`
    query NearestQuantities($id: ID!, $quantity: Int!, $optionIds: [ID!], $measures: [MeasureValueInput!], $from: DateTime, $till: DateTime) {
  configuredPrice(
    productId: $id
    quantity: $quantity
    optionIds: $optionIds
    measures: $measures
    from: $from
    till: $till
  ) {
    quantity
  }
}
    `),je=new N(`
    query Offers($id: ID!, $quantity: Int, $optionIds: [ID!], $measures: [MeasureValueInput!], $from: DateTime, $till: DateTime) {
  configurator(
    productId: $id
    quantity: $quantity
    optionIds: $optionIds
    measures: $measures
    from: $from
    till: $till
  ) {
    reason
    price {
      measureCharges {
        units
      }
    }
    runSizes {
      quantity
      endQuantity
      priceInCents
      reason
    }
    optionGroups {
      options {
        option {
          id
        }
        available
        reason
        priceInCents
      }
    }
  }
}
    `),Tr=new N(`
    query PriceByLength($id: ID!, $lengths: [Int!]!, $from: DateTime, $skipUnpriced: Boolean!) {
  priceByLength(
    itemId: $id
    lengths: $lengths
    from: $from
    skipUnpriced: $skipUnpriced
  ) {
    from
    till
    priceEachInCents
  }
}
    `),Ar=new N(`
    query PriceCalendar($id: ID!, $firstFrom: DateTime!, $days: Int!, $length: Int!) {
  priceCalendar(
    itemId: $id
    firstFrom: $firstFrom
    days: $days
    length: $length
    skipUnpriced: true
  ) {
    from
    priceEachInCents
  }
}
    `),vr=new N(`
    query Findings {
  catalogFindings {
    kind
    subjectId
    subjectName
    description
    itemId
    chargeLengths
    quantities
    from
    till
  }
}
    `),ze=new N(`
    query CalculateQuote($input: QuoteInput!) {
  calculateQuote(input: $input) {
    taxMode
    subtotalInCents
    discountInCents
    couponCode
    couponInCents
    netInCents
    totalInCents
    depositInCents
    payableInCents
    taxValues {
      name
      percentage
      taxInCents
    }
    lines {
      name
      quantity
      chargeLabel
      priceInCents
      measures {
        name
        unit
        value
      }
      measureCharges {
        name
        priceInCents
      }
      options {
        name
        priceInCents
      }
      children {
        name
        quantity
      }
    }
  }
}
    `),wr=new N(`
    query SavedQuotes {
  quotes(page: {size: 10}) {
    nodes {
      ...Saved
    }
  }
}
    fragment Saved on Quote {
  id
  number
  status
  customerName
  createdAt
  documentPath
  calculation {
    currency
    totalInCents
  }
}`),Er=new N(`
    query SavedQuote($id: ID!) {
  quote(id: $id) {
    ...Saved
  }
}
    fragment Saved on Quote {
  id
  number
  status
  customerName
  createdAt
  documentPath
  calculation {
    currency
    totalInCents
  }
}`),Rr=new N(`
    mutation SaveQuote($input: QuoteInput!, $idempotencyKey: String!) {
  createQuote(input: $input, idempotencyKey: $idempotencyKey) {
    id
  }
}
    `);function O(e){return Date.parse(`${e.slice(0,19)}Z`)/1e3}function Y(e){return new Date(e*1e3).toISOString().slice(0,e%60===0?16:19)}function kr(e,t){let r=O(t)-O(e);return r>=86400?r:Math.min((Date.parse(t)-Date.parse(e))/1e3,86400)}function It(e){return/^[12]\d{3}-\d\d-\d\dT\d\d:\d\d(:\d\d)?$/.test(e)&&!Number.isNaN(O(e))}var Or=e=>Math.floor(e/86400)*86400,Te=e=>(new Date(e*1e3).getUTCDay()+6)%7;function Qr(e){let t=new Intl.DateTimeFormat("en-US",{timeZone:e}).formatToParts(new Date),r=a=>Number(t.find(o=>o.type===a)?.value);return Date.UTC(r("year"),r("month")-1,r("day"))/1e3}var ue=(e,t)=>`${e} ${t}${e===1?"":"s"}`;function W(e){return[[Math.floor(e/86400),"day"],[Math.floor(e%86400/3600),"hour"],[Math.floor(e%3600/60),"minute"],[e%60,"second"]].filter(([a])=>a>0).map(([a,o])=>ue(a,o)).join(" ")||"0 days"}var ht=2;function Ae(e,t){return`${BigInt(e)}e-${t}`}function ve(e,t){return(2n*(BigInt(e)*10n**BigInt(ht))+BigInt(t))/(2n*BigInt(t))}function Fr({locale:e,currency:t,currencyDecimals:r}){let a=l=>{let d={minimumFractionDigits:r,maximumFractionDigits:r};return new Intl.NumberFormat(e,{style:"currency",currency:t,...d,...l})},o=a({}),i=a({signDisplay:"exceptZero"}),s=a({maximumFractionDigits:r+ht}),u=a({trailingZeroDisplay:"stripIfInteger"}),c=new Intl.NumberFormat(e,{maximumFractionDigits:6}),p=l=>{let d=new Intl.DateTimeFormat(e,{...l,timeZone:"UTC",calendar:"gregory"});return g=>d.format(1e3*(typeof g=="string"?O(g):g))},m={weekday:"short",day:"numeric",month:"short"},y={hour:"2-digit",minute:"2-digit"};return{money:l=>o.format(Ae(l,r)),moneyIn:(l,d)=>a({currency:l}).format(Ae(d,r)),signedMoney:l=>i.format(Ae(l,r)),shortMoney:l=>u.format(Ae(l,r)),fineMoney:l=>s.format(Ae(l,r+ht)),number:l=>c.format(l),date:p({...m,year:"numeric"}),dateTime:p({...m,...y}),fullDateTime:p({...m,year:"numeric",...y}),dayOfMonth:p({day:"numeric",month:"short"}),dayOfWeek:p({weekday:"short",day:"numeric"}),weekdayLetter:p({weekday:"narrow"}),month:p({month:"long"}),clock:p(y)}}async function Lr(e){let{settings:t,role:r}=await v(hr,{},e);return{...t,role:r,staff:r!=="STOREFRONT",format:Fr(t)}}var _t=nr(void 0),x=()=>yr(_t);var ua={from:"pickup",firstFrom:"pickup",till:"return",length:"rental length",lengths:"rental length",days:"calendar",quantity:"quantity",optionIds:"options",itemId:"item",itemIds:"item",productId:"item",bundleId:"item",match:"search",lines:"quote",customerName:"customer's name",customerReference:"reference",note:"note",discountPercentage:"discount",couponCode:"coupon code",validUntil:"\u201CValid until\u201D date"},pa=/^(is|was|has|must|cannot|makes|asks) /,ye=e=>e.charAt(0).toUpperCase()+e.slice(1),J=e=>ye(e).replace(/[^.?!]$/,"$&.");function he({message:e,extensions:t}){let r=t?.field?.findLast(s=>typeof s=="string");if(!r)return J(e);let a=ua[r],o=e.replace(/^[\w.[\]]+: /,"").replace(/^must be after from$/,"must be after the pickup");if(pa.test(o))return J(`the ${a??"request"} ${o}`);let i=t?.code==="NO_PRICE"&&a==="item";return J(a&&!i?`${a}: ${o}`:o)}var ca=0;function n(e,t,r,a,o,i){t||(t={});var s,u,c=t;if("ref"in c)for(u in c={},t)u=="ref"?s=t[u]:c[u]=t[u];var p={type:e,props:c,key:r,ref:s,__k:null,__:null,__b:0,__e:null,__c:null,constructor:void 0,__v:--ca,__i:-1,__u:0,__source:o,__self:i};if(typeof e=="function"&&(s=e.defaultProps))for(u in s)c[u]===void 0&&(c[u]=s[u]);return A.vnode&&A.vnode(p),p}function L({answer:e,children:t}){let{data:r,failure:a,pending:o,retry:i}=e;return n("div",{class:"answer","aria-busy":o,children:[a&&n(Mt,{failure:a,onRetry:i}),r!==void 0&&t(r),!a&&r===void 0&&n("div",{class:"loading",role:"status","aria-label":"Loading"})]})}function Mt({failure:e,onRetry:t}){let r=e.problems.some(({extensions:o})=>[void 0,"INTERNAL","LIMIT_EXCEEDED"].includes(o?.code)),a=new Set(e.problems.map(he));return n(ee,{children:[[...a].map(o=>n("p",{children:o})),r&&t&&n("button",{class:"button",onClick:t,children:"Try again"})]})}function ee({children:e}){return n("div",{class:"alert",role:"alert",children:e})}function V({title:e,children:t}){return n("div",{class:"empty",children:[n("strong",{children:e}),n("p",{children:t})]})}function $({title:e,aside:t,children:r}){return n("section",{class:"card","aria-label":e,children:[n("header",{children:[n("h2",{children:e}),t]}),r]})}function pe({title:e,children:t}){let r=Se(null);return U(()=>{document.title=`${e} \xB7 Ratebook`,scrollTo(0,0),r.current?.focus({preventScroll:!0})},[e]),n("header",{class:"heading",children:[n("h1",{ref:r,tabIndex:-1,children:e}),n("p",{children:t})]})}function K({label:e,children:t}){return n("label",{class:"field",children:[n("span",{children:e}),t]})}function _e({on:e,onChange:t,children:r}){return n("label",{class:"toggle",children:[n("input",{type:"checkbox",checked:e,onChange:a=>t(a.currentTarget.checked)}),r]})}function Z({label:e,amount:t,kind:r}){return n("tr",{class:r,children:[n("th",{scope:"row",children:e}),n("td",{class:"amount",children:t})]})}var la=["price","plot","quantity","calendar","findings","quote"],ma=["item","from","till","quantity","options","span","rules","bare","case","year","saved"],Ct=e=>`measure.${e}`,Me=(e=[])=>Object.fromEntries(e.map(({name:t,value:r})=>[Ct(t),r])),Nr=e=>[...ma,...e.filter(t=>t.startsWith("measure."))];function xt(){let[e,t]=location.hash.split("?"),r=new URLSearchParams(t),a=Nr([...r.keys()]).filter(o=>r.has(o));return{view:la.find(o=>e===`#/${o}`)??"price",params:Object.fromEntries(a.map(o=>[o,r.get(o)]))}}function D(e,t={}){let r=Nr(Object.keys(t)).flatMap(o=>t[o]===void 0?[]:[[o,t[o]]]),a=new URLSearchParams(r).toString().replaceAll("%3A",":").replaceAll("%2C",",");return a?`#/${e}?${a}`:`#/${e}`}function B(e){let{view:t,params:r}=xt();history.replaceState(null,"",D(t,{...r,...e})),dispatchEvent(new Event("hashchange"))}function $r(){let[e,t]=E(xt);return U(()=>{let r=()=>t(xt());return addEventListener("hashchange",r),()=>removeEventListener("hashchange",r)},[]),e}function te(e=""){return e.split(",").flatMap(t=>/^[1-9]\d{0,9}$/.test(t)?[Number(t)]:[])}var Br={LONGER_IS_CHEAPER:"Longer is cheaper",FREE_EXTRA_TIME:"Extra time is free",EMPTY_STRUCTURE:"Empty price structure",RULE_NEVER_APPLIES:"Rule never applies",CAN_BE_FREE:"Can be rented for free",RUN_SIZE_WITHOUT_PRICE:"Run size without a price",MORE_IS_CHEAPER:"More is cheaper"},qr=({kind:e,subjectId:t,itemId:r})=>e==="EMPTY_STRUCTURE"&&t===r,da=e=>qr(e)?"Empty rate card":Br[e.kind];function ya(e,t){if(qr(e))return D("price",{item:t});switch(e.kind){case"LONGER_IS_CHEAPER":case"FREE_EXTRA_TIME":case"EMPTY_STRUCTURE":return D("plot",{item:t,case:e.chargeLengths.join()||void 0});case"MORE_IS_CHEAPER":return D("quantity",{item:t,case:e.quantities.join(),bare:"1"});case"RUN_SIZE_WITHOUT_PRICE":return D("price",{item:t,quantity:e.quantities[0]?.toString(),options:e.subjectId,case:e.quantities.join()});case"RULE_NEVER_APPLIES":case"CAN_BE_FREE":{let[r,a]=[e.from,e.till].map(o=>o?Y(O(o)):void 0);return D("price",{item:t,from:r,till:a})}}}function Ur(){return n("main",{class:"page",children:[n(pe,{title:"Findings",children:"Likely pricing mistakes, each with a case that shows it."}),x().staff?n(fa,{}):n(V,{title:"Findings need a sales or admin key",children:"A storefront key reads only what customers may see."})]})}function fa(){let e=k(null,t=>v(vr,{},t));return n(L,{answer:e,children:({catalogFindings:t})=>t.length===0?n(V,{title:"No mistakes found",children:["Structures, rate cards, rules, run sizes and options were checked for all"," ",Object.keys(Br).length," kinds."]}):n("ul",{class:"findings",children:t.map(r=>n("li",{class:"card",children:[n("div",{children:[n("span",{class:"badge warning",children:da(r)}),n("h2",{children:r.subjectName}),n("p",{children:r.description})]}),r.itemId?n("a",{class:"button",href:ya(r,r.itemId),children:"Show the case"}):n("span",{class:"note",children:"No product uses it yet"})]}))})})}function Ye(e){let t=[],r;for(let a=e.length-1;a>=0;a--){let o=e[a];if((!r||o.y<r.y)&&(r=o),o.y===r.y)continue;t[0]?.after!==o.x&&t.unshift({after:0,first:o,last:o,dearest:o,cheaper:r});let i=t[0];i.after=e[a-1]?.x??0,i.first=o,o.y>i.dearest.y&&(i.dearest=o)}return t}function Vr(e,t){let r=[];for(let a of t){let o=e.findLast(({x:s})=>s<a)?.x??0,i=r.at(-1);i?.after===o?i.last=a:r.push({after:o,first:a,last:a})}return r}var xe=e=>[...new Set(e)].sort((t,r)=>t-r);function Gr(e){let t=1;for(let r=0;e>5*t;r++)t=r%3===1?t/2*5:t*2;return Array.from({length:Math.max(1,Math.ceil(e/t))+1},(r,a)=>a*t)}var Hr=366;async function Wr(e,t,r,a){let o=r!==void 0,i=[];for(let c=0;c<t.length;c+=Hr){let p=t.slice(c,c+Hr),m={id:e,lengths:p,from:r,skipUnpriced:o},{priceByLength:y}=await v(Tr,m,a);for(let[l,d]of y.entries()){let g=d.from&&d.till?kr(d.from,d.till):p[l];i.push({x:g,y:d.priceEachInCents})}}let s=[...new Map(i.map(c=>[c.x,c])).values()].sort((c,p)=>c.x-p.x),u=Math.max(t.at(-1),s.at(-1)?.x??0);return{points:s,gaps:Vr(s,ga(t,i)),longest:u,from:r}}function ga(e,t){let r=new Set(e),a=t.filter(({x:o})=>!r.delete(o));for(let{x:o}of a)r.delete([...r].findLast(i=>i<o)??o);return[...r]}var Kr=3660*86400,ba=14*86400,Sa=336*4,Ze=6*3600,jr=new Map([[Ze,"6 hours"],[2*86400,"2 days"],[14*86400,"2 weeks"],[42*86400,"6 weeks"],[120*86400,"4 months"],[366*86400,"1 year"]]),Pt=(e,t)=>Array.from({length:Math.floor(t/e)},(r,a)=>(a+1)*e),zr=(e,t)=>t===0?e:zr(t,e%t);function Dt({tiles:e,chargeStep:t}){return[t??3600,...e.map(({length:r})=>r)].reduce(zr,3600)}function Tt(e){return[...jr.keys()].filter(t=>t!==Ze||Dt(e)<3600)}function Yr(e,t){let r=1.1*Math.max(...t);return Tt(e).find(a=>a>=r)??Math.min(Math.ceil(r/86400)*86400,Kr)}var Zr=e=>jr.get(e)??W(e),At=e=>e%86400===0?`${e/86400}`:`${e/3600}h`;function Xr(e=""){if(e===At(Ze))return Ze;let[t]=te(e);return t&&Math.min(t*86400,Kr)}function vt(e,t){if(t>ba)return 86400*Math.ceil(t/(366*86400));let r=Dt(e);return t/r<=Sa?r:3600}function Jr(e,t,r){let a=Dt(e),o=e.tiles.flatMap(({length:s})=>[s,s+a]),i=[...Pt(vt(e,t),t),t,...o,...r];return xe(i).filter(s=>s<=t)}function Xe(){let[e,t]=E(null),[r,a]=E(0);return U(()=>{if(!e)return;let o=()=>a(e.clientWidth),i=new ResizeObserver(o);return o(),i.observe(e),()=>i.disconnect()},[e]),[t,r]}var Je=300,ae={top:26,right:18,bottom:28},wt=6.8;function we({title:e,points:t,shape:r,ticks:a,marks:o=[],flagged:i=[],gaps:s=[],start:u,xText:c,yText:p,yTickText:m}){let[y,l]=Xe(),[d,g]=E(),I=Gr(Math.max(...t.map(({y:h})=>h))),M=14+wt*Math.max(...I.map(h=>m(h).length)),[f,S]=[l-ae.right,Je-ae.bottom],[b,_]=[t[0].x,t.at(-1).x],H=Math.max(_,s.at(-1)?.last??0),X=h=>r==="steps"?h/H:_===b?.5:.04+.92*Math.log(h/b)/Math.log(_/b),w=h=>M+X(h)*(f-M),j=h=>S-h/I.at(-1)*(S-ae.top),fe=h=>t.reduce((T,G)=>h(G)<h(T)?G:T),Q=fe(({x:h})=>Math.abs(h-(d??u))),re=h=>{let T=h.clientX-h.currentTarget.getBoundingClientRect().left;g(fe(({x:G})=>Math.abs(w(G)-T)).x)},Wn=h=>{let T=t.length,G={ArrowLeft:-1,ArrowDown:-1,ArrowRight:1,ArrowUp:1,PageDown:-24,PageUp:24,Home:-T,End:T}[h.key];G&&(h.preventDefault(),g(t[Math.min(Math.max(t.indexOf(Q)+G,0),T-1)].x))},$t=h=>{let T=0;return h.filter(({x:G,text:ge})=>{let Pe=ge.length*wt/2,oe=w(G)-Pe>T&&w(G)+Pe<l+wt;return oe&&(T=w(G)+Pe+8),oe})},Kn=[0,...s.map(({last:h})=>h)].flatMap((h,T)=>{let G=t.filter(({x:oe})=>oe>h&&oe<=(s[T]?.after??_));if(G.length===0)return[];let ge=w(r==="steps"?h:b),Pe=G.map(({x:oe,y:Bt})=>r==="steps"?`V${j(Bt)}H${w(oe)}`:`L${w(oe)},${j(Bt)}`);return[{origin:ge,line:`M${ge},${j(G[0].y)}${Pe.join("")}`}]}),jn=r==="dots"?t:t.filter(h=>o.some(({x:T})=>T===h.x));return n("div",{children:[n("p",{class:"readout",children:[n("strong",{children:p(Q.y)})," ",c(Q.x)]}),n("div",{ref:y,class:"plot",style:{height:Je},role:"slider",tabIndex:0,"aria-label":e,"aria-valuemin":b,"aria-valuemax":_,"aria-valuenow":Q.x,"aria-valuetext":`${p(Q.y)} ${c(Q.x)}`,onPointerMove:re,onPointerDown:re,onKeyDown:Wn,children:l>M+ae.right&&n("svg",{width:l,height:Je,"aria-hidden":"true",children:[i.map(h=>{let[T,G]=r==="steps"?[h.after,h.last.x]:[h.first.x,h.cheaper.x],ge={width:Math.max(w(G)-w(T),2),height:S-ae.top};return n("rect",{class:"flagged",x:w(T),y:ae.top,...ge})}),s.map(({after:h,last:T})=>n("rect",{class:"gap",x:w(h),y:ae.top,width:Math.max(w(T)-w(h),1),height:S-ae.top})),I.map(h=>n(P,{children:[n("line",{class:"rule",x1:M,x2:f,y1:j(h),y2:j(h)}),n("text",{x:M-8,y:j(h)+4,"text-anchor":"end",children:m(h)})]})),$t(a).map(({x:h,text:T})=>n("text",{x:w(h),y:Je-8,"text-anchor":"middle",children:T})),o.map(({x:h})=>n("line",{class:"mark",x1:w(h),x2:w(h),y1:ae.top-6,y2:S})),$t(o).map(({x:h,text:T})=>n("text",{class:"mark-name",x:w(h),y:12,"text-anchor":"middle",children:T})),Kn.map(({origin:h,line:T})=>n(P,{children:[n("path",{class:"area",d:`${T}V${S}H${h}Z`}),n("path",{class:"line",d:T})]})),jn.map(({x:h,y:T})=>n("circle",{class:"dot",cx:w(h),cy:j(T),r:3.5})),n("line",{class:"cursor",x1:w(Q.x),x2:w(Q.x),y1:j(Q.y),y2:S}),n("circle",{class:"cursor",cx:w(Q.x),cy:j(Q.y),r:5.5})]})})]})}var Et=5;function et({title:e,points:t,flagged:r,caseAt:a,xText:o}){let{format:i}=x(),s=({x:c,y:p})=>`${i.money(p)} for ${o(c)}`,u=t.filter(({x:c})=>a.includes(c));return n(P,{children:[u.length>0&&n("section",{class:"callout","aria-label":"The finding's case",children:[n("h3",{children:"The finding's case"}),n("p",{children:[u.map(s).join(", and "),"."]})]}),r.length>0&&n("section",{class:"callout warning","aria-label":e,children:[n("h3",{children:e}),r.slice(0,Et).map(({dearest:c,cheaper:p})=>n("p",{children:[s(c),", but only ",s(p),"."]})),r.length>Et&&n("p",{children:["The plot shades ",r.length-Et," more."]})]})]})}var Ia=[3600,6*3600,86400,7*86400,30*86400];function en({item:e,order:t,params:r}){let{format:a}=x(),o=te(r.case),i=O(t.till)-O(t.from),s=e.tiles.map(d=>d.length),u=Yr(e,o.length>0?o:[i,...s]),c=Xr(r.span)??u,p=r.rules?t.from:void 0,m=Jr(e,c,[...o,i]),y=k([m,p],d=>Wr(e.id,m,p,d)),l=n("div",{class:"segments",role:"group","aria-label":"Longest rental shown",children:xe([...Tt(e),u]).map(d=>n("button",{"aria-pressed":d===c,onClick:()=>B({span:At(d)}),children:Zr(d)}))});return n($,{title:"Price by rental length",aside:l,children:[e.chargedBy&&n("p",{class:"note",children:["The charge by ",e.chargedBy," is left out."]}),n(_e,{on:p!==void 0,onChange:d=>B({rules:d?"1":void 0}),children:["Apply the rules, for a pickup on ",a.fullDateTime(t.from)]}),n(L,{answer:y,children:d=>n(P,{children:[d.points.length>0&&n(ha,{item:e,prices:d,caseAt:o,start:o[0]??i}),n(_a,{prices:d,params:r}),n(Ma,{item:e,prices:d})]})}),n("p",{class:"note",children:["The price of one without options, at steps of ",W(vt(e,c)),e.tiles.length>0&&` and at each ${e.tileNoun}`,"."]})]})}function ha(e){let{item:t,prices:r,caseAt:a,start:o}=e,{points:i,gaps:s,longest:u}=r,{format:c}=x(),p=Ye(i),m=Ia.find(d=>u/d<=18)??365*86400,y=Pt(m,u).map(d=>({x:d,text:m<86400?`${d/3600} h`:`${d/86400} d`})),l=t.tiles.filter(({length:d})=>d<=u).map(({name:d,length:g})=>({x:g,text:d}));return n(P,{children:[n(we,{title:"Price against rental length",shape:"steps",points:i,gaps:s,ticks:y,marks:l,flagged:p,start:o,xText:d=>`for ${W(d)}`,yText:c.money,yTickText:c.shortMoney}),n(et,{title:"Longer is cheaper",points:i,flagged:p,caseAt:a,xText:W})]})}function _a({prices:{gaps:e,from:t},params:r}){if(!t||e.length===0)return null;let a=o=>D("price",{...r,from:t,till:Y(O(t)+o)});return n("section",{class:"callout no-price","aria-label":"Lengths with no price",children:[n("h3",{children:"Lengths with no price"}),n("ul",{children:e.map(({first:o,last:i})=>n("li",{children:n("a",{href:a(i),children:[W(o),i>o&&` to ${W(i)}`]})}))}),n("p",{class:"note",children:"Choose one to see why."})]})}function Ma({item:e,prices:{points:t,gaps:r}}){let{format:a}=x(),o=e.tiles.flatMap(({name:s,length:u})=>{let c=t.find(({x:m})=>m===u),p=r.some(({first:m,last:y})=>m<=u&&u<=y);return c||p?[{name:s,length:u,price:c?a.money(c.y):"No price"}]:[]});if(o.length===0)return null;let i=ye(e.tileNoun);return n("table",{class:"grid","aria-label":`${i}s`,children:[n("thead",{children:n("tr",{children:[n("th",{children:i}),n("th",{children:"Covers up to"}),n("th",{class:"amount",children:"Price at that length"})]})}),n("tbody",{children:o.map(({name:s,length:u,price:c})=>n("tr",{children:[n("th",{scope:"row",children:s}),n("td",{children:W(u)}),n("td",{class:"amount",children:c})]}))})]})}function rn(e){let[,t,r=""]=/^(\d{0,12})(?:[.,](\d{0,6}))?$/.exec(e.trim())??[];if(!(!t&&!r))return`${BigInt(t||0)}.${r}`.replace(/\.?0*$/,"")}function nn(e,t){let r=tn(t),a=String((tn(e)+r-1n)/r*r).padStart(7,"0");return`${a.slice(0,-6)}.${a.slice(-6)}`.replace(/\.?0*$/,"")}function tn(e){let[t,r=""]=e.split(".");return BigInt(t+r.padEnd(6,"0"))}var ce=1e9,xa=4;function an(e,t,r){let a=Qr(r),o=a+((xa-Te(a)+7)%7||7)*86400+10*3600,i=t.options?.split(",");return{from:t.from??Y(o),till:t.till??Y(o+4*86400),quantity:t.quantity??String(e.firstQuantity),optionIds:e.optionGroups.flatMap(s=>Pa(s,i)),measures:e.measures.map(s=>Ca(s,t))}}function Ca(e,t){let{name:r,min:a,step:o,defaultValue:i}=e,s=t.case&&i===null?o?nn(a,o):a:"",u=t[Ct(r)]??s;return{measure:e,text:u,value:rn(u)}}function Pa(e,t){let r=e.options.map(i=>i.id),a=r.filter(i=>t?.includes(i));return a.length===0&&(t===void 0||e.maxChoices===1)?r.slice(0,e.minChoices):a}function Rt(e){let[t]=e.includes(",")?[]:te(e);return t!==void 0&&t<=ce?t:void 0}function on(e,{from:t,till:r,optionIds:a,...o}){let i=Rt(o.quantity);if(!i)return"Enter a quantity: a whole number from 1 to a billion.";let s=o.measures.flatMap(({measure:{name:c},value:p})=>p?[{name:c,value:p}]:[]),u={id:e.id,quantity:i,optionIds:a,measures:s.length>0?s:void 0};return e.dated?!It(t)||!It(r)?"Enter a date and a time for both the pickup and the return.":O(r)<=O(t)?"The return must be after the pickup.":{...u,from:t,till:r}:u}var Da=500,sn={factor:10,least:1e3},Ta=[1,2,3,4,5,6,7,8].flatMap(e=>[1,2,5].map(t=>t*10**e));function kt({quantity:e,endQuantity:t}){let r=t??Math.min(Math.max(sn.factor*e,sn.least),ce);return[r,...Ta.filter(a=>a>e&&a<r)]}function Aa({measurePrices:e},t=[]){return e.flatMap(({tierScope:r,tiers:a},o)=>a.flatMap(({upTo:i})=>{let s=Math.floor(Number(i)/Number(t[o]?.units)+.001);return r==="LINE"&&s>=1&&s<ce?[s,s+1]:[]}))}async function un(e,t,r,a,o){let i={...t,quantity:e.firstQuantity,optionIds:a?[]:t.optionIds},{runSizes:s,price:u,reason:c}=(await v(je,i,o)).configurator,p=s.flatMap(({quantity:I,priceInCents:M})=>M===null?[]:[{x:I,y:M}]),m=e.kind==="run"?s.flatMap(kt):[1,...kt({quantity:1,endQuantity:null})];e.pricedBetweenRuns&&m.push(...kt({quantity:e.firstQuantity,endQuantity:s.at(-1)?.quantity??null}));let y=new Set(s.map(({quantity:I})=>I)),l=[...r,...Aa(e,u?.measureCharges),...m].filter(I=>!y.has(I)),d=xe(l.slice(0,Da));return{points:[...p,...await pn(t,d,a,o)].sort((I,M)=>I.x-M.x),unavailable:s.filter(I=>I.reason!==null),reason:c}}async function pn(e,t,r,a){if(t.length===0)return[];let{id:o,...i}=e,s=t.map(u=>({...i,itemId:o,quantity:u}));try{let{calculateQuote:u}=await v(ze,{input:{lines:s}},a);return u.lines.map(({quantity:c,priceInCents:p,options:m})=>({x:c,y:r?m.reduce((y,l)=>y-l.priceInCents,p):p}))}catch(u){let c=z.of(u).problems.map(Ie),p=t.filter((m,y)=>!c.includes(y));if(p.length===t.length)throw u;return pn(e,p,r,a)}}function cn({item:e,order:t,params:r}){let{format:a}=x(),o=te(r.case),i=r.bare!==void 0,s=k([t,o,i],c=>un(e,t,[t.quantity,...o],i,c)),u=e.optionGroups.length>0&&n(_e,{on:!i,onChange:c=>B({bare:c?void 0:"1"}),children:"Include the chosen options"});return n($,{title:"Price by quantity",aside:u,children:n(L,{answer:s,children:({points:c,unavailable:p,reason:m})=>n(P,{children:[c.length===0?n(V,{title:"No quantity has a price",children:m?J(m):"Choose other options."}):n(va,{points:c,caseAt:o,start:o[0]??t.quantity,params:r}),p.map(({quantity:y,reason:l})=>n("p",{class:"note",children:[a.number(y)," is not available: ",l]}))]})})})}function va(e){let{points:t,caseAt:r,start:a,params:o}=e,{format:i}=x(),s=Ye(t),u=m=>`${i.number(m)} ${m===1?"piece":"pieces"}`,c=t.filter(({x:m},y)=>m<10||t[y+1]?.x!==m+1),p={shape:"dots",start:a,ticks:c.map(({x:m})=>({x:m,text:i.number(m)}))};return n(P,{children:[n("div",{class:"plots",children:[n(we,{...p,title:"Total against quantity",points:t,flagged:s,xText:m=>`in all for ${u(m)}`,yText:i.money,yTickText:i.shortMoney}),n(we,{...p,title:"Price per piece against quantity",points:t.map(({x:m,y})=>({x:m,y:Number(ve(y,m))})),xText:m=>`a piece for ${u(m)}`,yText:i.fineMoney,yTickText:i.fineMoney})]}),n(et,{title:"More is cheaper",points:t,flagged:s,caseAt:r,xText:u}),n("table",{class:"grid","aria-label":"Run sizes",children:[n("thead",{children:n("tr",{children:[n("th",{children:"Quantity"}),n("th",{class:"amount",children:"Per piece"}),n("th",{class:"amount",children:"Total"})]})}),n("tbody",{children:t.map(({x:m,y})=>n("tr",{children:[n("th",{scope:"row",children:n("a",{href:D("price",{...o,quantity:String(m)}),children:i.number(m)})}),n("td",{class:"amount",children:i.fineMoney(ve(y,m))}),n("td",{class:"amount",children:i.money(y)})]}))})]})]})}var ln=6,wa={ArrowLeft:-1,ArrowRight:1,ArrowUp:-7,ArrowDown:7},Ee=(e,t)=>Date.UTC(e,t)/1e3;function mn({item:e,order:t,params:r}){let{format:a}=x(),o=O(t.from),i=O(t.till)-o,[s]=te(r.year).filter(g=>g>=1e3&&g<3e3),u=s??Number(t.from.slice(0,4)),c=Ee(u,0)+o-Or(o),p=(Ee(u,12)-Ee(u,0))/86400,m={id:t.id,firstFrom:Y(c),days:p,length:i},y=k(m,async g=>{let{priceCalendar:I}=await v(Ar,m,g),M=Array.from({length:p},(f,S)=>({pickup:c+S*86400}));for(let f of I){let S=M[Math.floor((O(f.from)-c)/86400)];S&&(S.cents=f.priceEachInCents)}return{year:u,days:M}}),l=g=>D("price",{...r,year:void 0,from:Y(g),till:Y(g+i)});return n($,{title:"Price by pickup day",aside:n("div",{class:"stepper",children:[n("button",{class:"button","aria-label":"Previous year",onClick:()=>B({year:String(u-1)}),children:"\u2039"}),n("strong",{children:u}),n("button",{class:"button","aria-label":"Next year",onClick:()=>B({year:String(u+1)}),children:"\u203A"})]}),children:[n("p",{class:"note",children:["The price of one for ",W(i),", picked up at ",a.clock(o),". Choose a day to see why.",e.chargedBy&&` The charge by ${e.chargedBy} is left out.`]}),n(L,{answer:y,children:g=>n(Ra,{...g,chosen:o,linkTo:l},g.year)})]})}function Ea(e){let t=e.flatMap(({cents:o})=>o??[]),r=[...new Set(t)].sort((o,i)=>o-i),a=Math.min(ln,r.length);return Array.from({length:a},(o,i)=>{let s=r[Math.floor(i*r.length/a)],u=r[Math.floor((i+1)*r.length/a)-1],c=a===1?0:Math.round(i*(ln-1)/(a-1));return{low:s,high:u,shade:c,days:t.filter(p=>p>=s&&p<=u).length}})}function Ra(e){let{year:t,days:r,chosen:a,linkTo:o}=e,{format:i}=x(),[s,u]=E(a),c=r.find(({pickup:f})=>f===s)??r[0],p=Ea(r),m=r.filter(({cents:f})=>f===void 0).length,y=({cents:f})=>f===void 0?"No price":i.money(f),l=({cents:f})=>f===void 0?"unpriced":`heat-${p.find(({high:S})=>f<=S).shade}`,d=f=>{let S=wa[f.key];if(!S)return;f.preventDefault();let b=[...f.currentTarget.querySelectorAll("a")];b[b.indexOf(f.target)+S]?.focus()},g=(f,S)=>{let b=`${i.date(f.pickup)}: ${y(f)}`;return n("a",{href:o(f.pickup),class:l(f),style:S===0?{gridColumnStart:Te(f.pickup)+1}:void 0,title:b,"aria-label":b,"aria-current":f.pickup===a?"date":void 0,tabIndex:f===c?0:-1,onFocus:()=>u(f.pickup),onPointerEnter:()=>u(f.pickup),children:S+1})},I=r[0].pickup-Te(r[0].pickup)*86400,M=Array.from({length:7},(f,S)=>i.weekdayLetter(I+S*86400));return n(P,{children:[n("p",{class:"readout pinned",children:[n("strong",{children:y(c)})," ",i.date(c.pickup)]}),n("ul",{class:"legend","aria-label":"Prices",children:[p.map(({low:f,high:S,shade:b,days:_})=>n("li",{title:ue(_,"day"),children:[n("i",{class:`heat-${b}`})," ",i.money(f),S>f&&` \u2013 ${i.money(S)}`]})),m>0&&n("li",{title:ue(m,"day"),children:[n("i",{class:"unpriced"})," No price"]})]}),n("div",{class:"year",onKeyDown:d,children:Array.from({length:12},(f,S)=>{let[b,_]=[Ee(t,S),Ee(t,S+1)];return n("div",{children:[n("h3",{children:i.month(b)}),n("div",{class:"month",children:[M.map(H=>n("span",{"aria-hidden":"true",children:H})),r.filter(({pickup:H})=>H>=b&&H<_).map(g)]})]})})})]})}var ka=new Intl.ListFormat("en-GB");function dn({measurePrices:e,productGroup:t}){let r=e.flatMap(({measures:a})=>a.map(o=>o.toLowerCase()));return t.measures.filter(({name:a})=>r.includes(a.toLowerCase()))}function tt(e){let t=dn(e).map(({name:a})=>a),r=e.measurePrices.some(({basis:a,tierScope:o})=>a==="PIECES"||o==="LINE");return ka.format(r?[...t,"quantity"]:t)||void 0}function rt({measurePrices:e,basePriceInCents:t,productGroup:r}){let{priceType:a}=r;return e.length===0||a==="RUN_SIZE"||a==="RATE_CARD"?!1:a==="NONE"||t===0}var Ot=e=>dn(e).some(({defaultValue:t})=>t===null);var Qa={MINUTES:{noun:"minute",seconds:60},HOURS:{noun:"hour",seconds:3600},DAYS:{noun:"day",seconds:86400},WEEKS:{noun:"week",seconds:7*86400},MONTHS:{noun:"month",seconds:30*86400},YEARS:{noun:"year",seconds:365*86400}};function nt({rates:e}){return e.filter(({extra:t,priceInCents:r})=>!t||r>0).map(({quantity:t,period:r,extra:a,priceInCents:o})=>{let{noun:i,seconds:s}=Qa[r];return{name:a?`each extra ${i}`:ue(t,i),length:t*s,extra:a,priceInCents:o}}).sort((t,r)=>Number(t.extra)-Number(r.extra)||t.length-r.length)}var yn=5,Fa={NO_PRICE:[],NEXT_RUN:["A quantity between runs costs as much as the next run"],INTERPOLATE:["A quantity between runs is priced between them"]};function fn(e,t){let r=tt(e);return rt(e)?[`Priced by ${r}`]:[...La(e,t),...r?[`Plus a charge by ${r}`]:[]]}function La(e,t){let r=e.productGroup,a=t.money(e.basePriceInCents),o=$a(e,t);switch(r.priceType){case"NONE":return["Free"];case"FIXED":return[`Fixed price of ${a}`,...o];case"SIMPLE":{let i=r.chargeStep?`, in steps of ${W(r.chargeStep)}`:"";return[`${a} per ${r.pricePeriod.toLowerCase()}${i}`,...o]}case"STRUCTURE":return[`Base price ${a}, by ${r.priceStructure?.name??"a price structure"}`,...o];case"PRIVATE_STRUCTURE":return[`Base price ${a}, by its own tiles`,...o];case"RUN_SIZE":return["Priced by run size",...Fa[r.betweenRuns]];case"RATE_CARD":return Na(e,t)}}function Na(e,t){let r=nt(e).map(({name:o,priceInCents:i})=>`${t.money(i)} for ${o}`);if(r.length===0)return["No rates yet"];let a=e.productGroup.rateStrategy==="CHEAPEST";return[gn(r),a?"Takes the best rate":"Rounds up to the next rate"]}function $a({seasonPrices:e,productGroup:{priceRuleset:t}},r){let o=(t&&!t.archived?t.priceRules:[]).flatMap(({id:i,name:s,seasonal:u})=>{let c=u&&e.find(({priceRuleId:p})=>p===i);return c?[`${s} ${r.money(c.basePriceInCents)}`]:[]});return o.length>0?[gn(o)]:[]}function gn(e){let t=e.length-yn;return e.slice(0,yn).join(", ")+(t>0?` and ${t} more`:"")}async function bn(e,t,r){let{product:a,bundle:o}=await v(Mr,{id:e},r);if(o){let y=[`Bundle of ${ue(o.bundleItems.length,"item")}`];return{id:e,name:o.name,kind:"bundle",dated:!0,facts:y,firstQuantity:1,tiles:[],tileNoun:"tile",optionGroups:[],measures:[],measurePrices:[],hasPriceOfOne:!0,pricedBetweenRuns:!1,needsMeasure:!1}}if(!a)return null;let{name:i,sku:s,productGroup:u}=a,c=u.priceType==="RUN_SIZE",p=c?a.quantityPrices.map(y=>y.startQty):[],m=[s??"",u.name===i?"":u.name].filter(Boolean);return{id:e,name:i,kind:c?"run":"product",dated:!c&&u.productType!=="SALES_ITEM",facts:[...m,...fn(a,t)],firstQuantity:p.length>0?Math.min(...p):1,tiles:Ba(a),tileNoun:u.priceType==="RATE_CARD"?"rate":"tile",chargeStep:u.chargeStep??void 0,optionGroups:u.optionGroups,measures:u.measures,measurePrices:a.measurePrices,chargedBy:tt(a),hasPriceOfOne:!c&&!Ot(a)&&!rt(a),pricedBetweenRuns:c&&u.betweenRuns!=="NO_PRICE",needsMeasure:Ot(a)}}function Ba(e){let{priceType:t,priceStructure:r}=e.productGroup;return t==="RATE_CARD"?nt(e).filter(({extra:o})=>!o):(t==="STRUCTURE"||t==="PRIVATE_STRUCTURE")&&r?.priceTiles||[]}function Sn(e,t,r){let a=e.kind==="run"||e.optionGroups.length>0||e.measures.length>0,{data:o}=k(r,async s=>{if(!(!r||!a))try{return{offers:(await v(je,r,s)).configurator}}catch(u){return{refused:qa(r,z.of(u))}}}),i=t.measures.filter(({text:s,value:u})=>s.trim()!==""&&u===void 0).map(({measure:s})=>[s.name,"Enter a number such as 7.5 or 7,5, with up to 6 decimals."]);return{offers:i.length>0?void 0:o?.offers,measureProblems:new Map([...o?.refused??[],...i])}}function qa(e,{problems:t}){return t.flatMap(r=>{let[a,o]=r.extensions?.field??[],i=a==="measures"&&typeof o=="number"&&e.measures?.[o];return i?[[i.name,he(r)]]:[]})}function In({group:e,chosen:t,offers:r}){let{format:a}=x(),{minChoices:o,maxChoices:i}=e,s=Ge(),u=(d,g)=>{let I=i===1?e.options.map(f=>f.id):[d],M=t.filter(f=>!I.includes(f));B({options:(g?[...M,d]:M).join()})},c=r?.optionGroups.flatMap(({options:d})=>d)??[],p=e.options.map(({id:d,name:g})=>{let I=c.find(({option:S})=>S.id===d),M=I?.priceInCents?a.signedMoney(I.priceInCents):"",f=I?.reason&&I.reason!==r?.reason?I.reason:void 0;return{id:d,name:g,obstacle:f,note:I?.available===!1?"not available":M}}),m=new Set(p.flatMap(({obstacle:d})=>d??[])),y=o===1&&i===1,l=o===i?`choose ${o}`:`choose ${o} to ${i}`;return n("fieldset",{children:[n("legend",{children:[e.name," ",n("small",{children:o>0?l:i>1?`up to ${i}`:"optional"})]}),n("div",{class:"chips",children:p.map(({id:d,name:g,obstacle:I,note:M})=>n("label",{class:"chip",children:[n("input",{type:y?"radio":"checkbox",name:e.id,checked:t.includes(d),disabled:I!==void 0&&!y&&!t.includes(d),"aria-describedby":I&&s,onChange:f=>u(d,f.currentTarget.checked)}),g," ",n("small",{children:M})]}))}),n("div",{id:s,children:[...m].map(d=>n("p",{class:"note",children:J(d)}))})]})}var Re=(e,t,r)=>r?`${e.number(t)} ${r}`:e.number(t),at=(e,{name:t,value:r,unit:a})=>`${t} ${Re(e,r,a)}`;function hn({measure:e,text:t,value:r,problem:a}){let{format:o}=x(),{name:i,unit:s,defaultValue:u}=e,c=Ge(),p=r!==void 0&&/[.,]/.test(t)&&o.number(r)!==t.trim();return n("div",{class:"measure",children:[n(K,{label:ye(s?`${i} (${s})`:i),children:n("input",{inputMode:"decimal",autoComplete:"off",value:t,placeholder:u===null?void 0:o.number(u),"aria-invalid":a!==void 0,"aria-describedby":c,onInput:m=>B(Me([{name:i,value:m.currentTarget.value}]))})}),n("div",{id:c,"aria-live":"polite",children:[n("p",{class:a?"problem":"note",children:a??Ua(e,o)}),p&&n("p",{class:"note",children:["Read as ",Re(o,r,s),"."]})]})]})}function Ua({min:e,max:t,step:r,unit:a,defaultValue:o},i){let s=t===null?`At least ${Re(i,e,a)}`:`${i.number(e)} to ${Re(i,t,a)}`,u=r===null?"":`, in steps of ${i.number(r)}`,c=o===null?"":` ${i.number(o)} if empty.`;return`${s}${u}.${c}`}var Va=12;function _n({item:e,fields:t,order:r,offers:a,measureProblems:o}){let{format:i,timeZone:s}=x(),u=a?.runSizes??[],c=p=>({value:t[p],onInput:m=>B({[p]:m.currentTarget.value})});return n("form",{class:"card order","aria-label":"Order",onSubmit:p=>p.preventDefault(),children:[n("div",{class:"fields",children:[e.dated&&n(P,{children:[n(K,{label:"Pickup",children:n("input",{type:"datetime-local",max:"2999-12-31T23:59",...c("from")})}),n(K,{label:"Return",children:n("input",{type:"datetime-local",max:"2999-12-31T23:59",...c("till")})})]}),n(K,{label:"Quantity",children:n("input",{class:"short",type:"number",min:1,max:ce,...c("quantity")})}),e.dated&&n("p",{class:"note",children:["Times in ",s.replaceAll("_"," ")]}),u.length>0&&u.length<=Va&&n("div",{class:"chips",role:"group","aria-label":"Run sizes",children:u.map(({quantity:p})=>n("button",{type:"button",class:"chip","aria-pressed":p===r?.quantity,onClick:()=>B({quantity:String(p)}),children:i.number(p)}))})]}),t.measures.length>0&&n("div",{class:"measures",children:t.measures.map(p=>n(hn,{...p,problem:o.get(p.measure.name)},p.measure.name))}),e.optionGroups.length>0&&n("div",{class:"option-groups",children:e.optionGroups.map(p=>n(In,{group:p,chosen:t.optionIds,offers:a},p.id))})]})}var Mn="ratebook.quote.v1",xn="ratebook:draft",Qt={lines:[],customerName:"",customerReference:"",note:"",validUntil:"",discountPercentage:"",couponCode:"",taxExempt:!1,idempotencyKey:""};function ot(){try{let e={...Qt,...JSON.parse(He(Mn))};return Array.isArray(e.lines)?e:Qt}catch{return Qt}}function Cn(e){We(Mn,e),dispatchEvent(new Event(xn))}function le(e){let t=crypto.getRandomValues(new Uint32Array(4)).join("-");Cn(JSON.stringify({...ot(),...e,idempotencyKey:t}))}var Pn=()=>Cn("");function Dn(e,t){le({lines:[...ot().lines,{...t,name:e,quantity:String(t.quantity)}]})}function it(){let[e,t]=E(ot);return U(()=>{let r=new AbortController;for(let a of[xn,"storage"])addEventListener(a,()=>t(ot()),{signal:r.signal});return()=>r.abort()},[]),e}var Ce=e=>e.trim()||void 0;function Ft(e,t){let r=e.lines.map(({id:o,quantity:i,optionIds:s,measures:u,from:c,till:p})=>({itemId:o,quantity:Rt(i)??0,optionIds:s.length>0?s:void 0,measures:u,from:c,till:p})),a=t&&{discountPercentage:Ce(e.discountPercentage),taxExempt:e.taxExempt};return{lines:r,couponCode:Ce(e.couponCode),...a}}function Tn(e){return{...Ft(e,!0),customerName:Ce(e.customerName),customerReference:Ce(e.customerReference),note:Ce(e.note),validUntil:Ce(e.validUntil)}}function An({item:e,order:t,reason:r}){let a=e.measures.find(({name:o,defaultValue:i})=>i===null&&!t.measures?.some(s=>s.name===o));return a?n(V,{title:`Enter the ${a.name} to see the price`,children:J(r)}):n(P,{children:[n(ee,{children:J(r)}),n(Ga,{order:t})]})}function Ga({order:e}){let{format:t}=x(),{failure:r,pending:a}=k(e,i=>v(Dr,e,i)),o=r?.problems.find(i=>i.extensions?.nearest)?.extensions?.nearest;return n("div",{class:"actions","aria-busy":a,children:[o?.below,o?.above].map(i=>i&&n("button",{class:"button",onClick:()=>B({quantity:String(i)}),children:["Price ",t.number(i)," instead"]}))})}var Lt=e=>({from:O(e.from),till:O(e.till)});function Ha({priceInCents:e,value:t}){return e<0||t?.startsWith("-")?"discounted":e>0||t!==null?"surcharged":"charged"}function vn(e,t){if(!e.from||!e.till)return[];let r=Lt({from:e.from,till:e.till}),a=[],o=r.from,i=u=>{u>o&&a.push({kind:"free",from:o,till:u})};for(let u of e.chargedTime.map(Lt))i(u.from),a.push({kind:"charged",...u}),o=u.till;i(r.till);let s=(e.priceRuleValues?.price??[]).map(u=>{let c=Ha(u),p=u.adjustments.map(m=>({kind:c,...Lt(m),cents:m.priceInCents}));return{name:u.name,cents:u.priceInCents,stretches:p}});return[{name:t,stretches:a},...s]}var Nt={charged:"Charged",free:"Free",surcharged:"Surcharged",discounted:"Discounted"},Wa=[3600,3*3600,6*3600,12*3600,86400,...[2,7,14,28,91,182,364,1456].map(e=>e*86400)],wn=64,En="8px";function Rn({parts:e,named:t}){let{format:r}=x(),[a,o]=Xe(),i=e.flatMap(b=>vn(b,t?b.item.name:"Rental time")),s=i.flatMap(b=>b.stretches),{from:u,till:c}=e[0]??{};if(!u||!c||s.length===0)return null;let p=s.reduce((b,{from:_})=>Math.min(b,_),O(u)),m=s.reduce((b,{till:_})=>Math.max(b,_),O(c)),y=b=>`${100*b/(m-p)}%`,l=({kind:b,from:_,till:H})=>{let[X,w]=[y(_-p),y(H-_)];return b!=="free"?{left:X,width:w}:{left:`min(${X}, 100% - ${En})`,width:w,minWidth:En}},d=Wa.find(b=>(m-p)/b*wn<=o)??1/0,g=[];for(let b=Math.ceil(p/d)*d;b<m;b+=d)g.push(b);let I=b=>b%86400!==0?r.clock(b):d<=2*86400?r.dayOfWeek(b):r.dayOfMonth(b),M=({from:b,till:_})=>`${r.dateTime(b)} \u2013 ${r.dateTime(_)}`,f=Object.entries(Nt).filter(([b])=>s.some(_=>_.kind===b)),S=n("ul",{class:"legend",children:f.map(([b,_])=>n("li",{children:[n("i",{class:b})," ",_]}))});return n($,{title:"Timeline",aside:S,children:[n("div",{class:"timeline",role:"img","aria-label":"The stretches of the period, which the table below lists",children:[i.map(b=>n(P,{children:[n("div",{class:b.cents===void 0?"lane-name":"lane-name rule",children:[b.name," ",b.cents!==void 0&&n("small",{children:r.signedMoney(b.cents)})]}),n("div",{class:"lane",children:[b.stretches.map(_=>n("span",{class:_.kind,title:`${Nt[_.kind]}: ${M(_)}`,style:l(_)})),g.map(_=>n("i",{style:{left:y(_-p)}}))]})]})),n("div",{class:"axis",ref:a,children:g.filter(b=>(m-b)/(m-p)*o>wn*.7).map(b=>n("span",{style:{left:y(b-p)},children:I(b)}))})]}),n(Ka,{lanes:i,period:M})]})}function Ka({lanes:e,period:t}){let{format:r}=x();return n("details",{children:[n("summary",{children:"List the stretches"}),n("table",{class:"grid",children:n("tbody",{children:e.flatMap(({name:a,stretches:o})=>o.map(i=>n("tr",{children:[n("th",{scope:"row",children:[a,": ",Nt[i.kind].toLowerCase()]}),n("td",{children:t(i)}),n("td",{class:"amount",children:i.cents===void 0?W(i.till-i.from):r.signedMoney(i.cents)})]})))})})]})}async function kn({id:e,from:t,till:r},a){return(await v(xr,{id:e,from:t,till:r},a)).itemPrices.nodes[0]}async function ja(e,t,r){let{id:a,quantity:o,from:i,till:s}=e,[{chargeLabel:u,explanation:c,priceEachInCents:p},{bundleBreakdown:m}]=await Promise.all([kn(e,r),v(Cr,{id:a,from:i,till:s},r)]),y={description:`${t.number(o-1)} more at ${t.money(p)}`,amountInCents:BigInt(p)*BigInt(o-1)},l=o>1?[...c,y]:c,d=BigInt(p)*BigInt(o);return{order:e,chargeLabel:u,parts:m.items,measures:[],steps:l,total:d}}async function za(e,t,r){let[a,{configurator:o}]=await Promise.all([e.kind==="run"||e.needsMeasure?void 0:kn(t,r),v(Pr,t,r)]);if(!o.price)return{order:t,reason:o.reason};let{measures:i,explanation:s,priceInCents:u}=o.price;return{order:t,chargeLabel:a?.chargeLabel,parts:a?[a]:[],measures:i,steps:s,total:u}}function On({item:e,order:t}){let{format:r}=x(),a=k(t,o=>e.kind==="bundle"?ja(t,r,o):za(e,t,o));return n(L,{answer:a,children:o=>"reason"in o?n(An,{item:e,...o}):n("div",{class:"price-view",children:[n(Ya,{item:e,price:o,current:!a.pending}),n(Za,{price:o}),o.parts.length>0&&n(Xa,{item:e,parts:o.parts}),e.dated&&n(Rn,{parts:o.parts,named:e.kind==="bundle"})]})})}function Ya({item:e,price:t,current:r}){let{format:a,taxMode:o}=x(),{order:i,chargeLabel:s,measures:u,total:c}=t,[p,m]=E(),y=()=>{Dn(e.name,i),m(i)},l=e.kind==="run"||e.chargedBy&&i.quantity>1,d=[s,...u.map(g=>at(a,g)),l&&`${a.fineMoney(ve(c,i.quantity))} a piece`,`quantity ${a.number(i.quantity)}`];return n("section",{class:"card total","aria-label":"Total",children:[n("h2",{children:["Total, ",o==="INCLUSIVE"?"with":"before"," tax"]}),n("output",{children:a.money(c)}),n("p",{children:d.filter(Boolean).join(" \xB7 ")}),n("div",{class:"actions",children:[n("button",{class:"button",disabled:!r,onClick:y,children:"Add to quote"}),n("span",{"aria-live":"polite",children:p===i&&n("a",{href:D("quote"),children:"Added. Open the quote"})})]})]})}function Za({price:{steps:e,total:t}}){let{format:r}=x(),a=e.findIndex(o=>o.amountInCents);return n($,{title:"How the price comes about",children:n("table",{class:"sum",children:n("tbody",{children:[e.map(({description:o,amountInCents:i},s)=>n(Z,{label:o,kind:i?i<0?"down":void 0:"quiet",amount:i?s===a?r.money(i):r.signedMoney(i):""})),n(Z,{kind:"grand",label:"Total",amount:r.money(t)})]})})})}function Xa({item:e,parts:t}){let r=new Map;for(let a of t)for(let o of a.skippedRules){let i=JSON.stringify(o);r.set(i,{...o,parts:[...r.get(i)?.parts??[],a.item.name]})}return n($,{title:"Rules that did not apply",children:[r.size===0&&n("p",{class:"note",children:"No rule was skipped."}),n("ul",{class:"skipped",children:[...r.values()].map(a=>n("li",{children:[n("strong",{children:a.name})," ",a.description,e.kind==="bundle"&&n("small",{children:a.parts.join(", ")})]}))})]})}function Qn({id:e,route:t}){let{format:r}=x(),a=k(e,s=>bn(e,r,s)),{from:o,till:i}=t.params;return n(P,{children:[n("a",{class:"back",href:D(t.view,{from:o,till:i}),children:"\u2190 All products and bundles"}),n(L,{answer:a,children:s=>s?n(eo,{item:s,route:t}):n(V,{title:"This item is not in the catalog",children:"The link may be incomplete, or the item hidden from your key. Search for it by name."})})]})}function Ja(e){let t=[["price","Price"]];return(e.kind==="run"||e.chargedBy)&&t.push(["quantity","By quantity"]),e.dated&&e.hasPriceOfOne&&t.push(["plot","By length"],["calendar","Calendar"]),t}function eo({item:e,route:t}){let{params:r}=t,a=an(e,r,x().timeZone),o=on(e,a),i=typeof o=="string"?void 0:o,{offers:s,measureProblems:u}=Sn(e,a,i),c=Ja(e),p=t.view==="plot"&&!e.dated?"quantity":t.view,m=c.some(([g])=>g===p)?p:"price",y=a.measures.flatMap(({measure:{name:g},text:I})=>I?[{name:g,value:I}]:[]),l={...r,...Me(y),case:void 0};U(()=>{let g=r.from===void 0||r.till===void 0;e.dated&&g&&B({from:a.from,till:a.till})},[r]);let d=()=>typeof o=="string"?n(ee,{children:o}):m==="calendar"?n(mn,{item:e,order:o,params:r}):m==="plot"?n(en,{item:e,order:o,params:r}):u.size>0?n(ee,{children:"Correct the marked fields to see the price."}):m==="quantity"?n(cn,{item:e,order:o,params:r}):n(On,{item:e,order:o});return n(P,{children:[n(pe,{title:e.name,children:e.facts.join(" \xB7 ")}),n(_n,{item:e,fields:a,offers:s,measureProblems:u,order:i}),n("nav",{class:"tabs","aria-label":"Views",children:c.map(([g,I])=>n("a",{href:D(g,g===m?r:l),"aria-current":g===m?"page":void 0,children:I}))}),d()]})}function Fn({lines:e,answer:t}){let{format:r}=x(),a=t.data?.lines.length===e.length?t.data.lines:[],o=t.pending?[]:t.failure?.problems??[],i=(c,p)=>{let{id:m,name:y,quantity:l,optionIds:d,measures:g,from:I,till:M}=c,f=a[p],S=[I&&M&&`${r.fullDateTime(I)} \u2013 ${r.fullDateTime(M)}`,f?.chargeLabel,...(f?.measures??g??[]).map(_=>at(r,_)),...(f?.measureCharges??[]).filter(_=>_.priceInCents!==0).map(_=>`${_.name} ${r.money(_.priceInCents)}`),...f?.options.map(_=>_.name)??[],...f?.children.map(_=>`${r.number(_.quantity)} \xD7 ${_.name}`)??[]],b={item:m,quantity:l,options:d.join(),from:I,till:M,...Me(g)};return n("li",{children:[n("div",{children:[n("a",{href:D("price",b),children:y}),n("small",{children:S.filter(Boolean).join(" \xB7 ")}),o.filter(_=>Ie(_)===p).map(_=>n("p",{class:"problem",children:he(_)}))]}),n("input",{type:"number",min:1,max:ce,"aria-label":`Quantity of ${y}`,value:l,onInput:_=>le({lines:e.with(p,{...c,quantity:_.currentTarget.value})})}),n("span",{class:"amount","aria-busy":t.pending,children:f&&r.money(f.priceInCents)}),n("button",{class:"remove","aria-label":`Remove ${y}`,onClick:()=>le({lines:e.toSpliced(p,1)}),children:"\xD7"})]})},{from:s,till:u}=e.findLast(c=>c.from)??{};return n($,{title:"Lines",aside:n("a",{href:D("price",{from:s,till:u}),children:"Add another"}),children:n("ul",{class:"lines",children:e.map(i)})})}var Ln={target:"_blank",rel:"noreferrer"};function Nn({id:e}){let{format:t}=x(),r=k(e,a=>v(Er,{id:e},a));return n(L,{answer:r,children:({quote:a})=>a?n("section",{class:"card total",role:"status",children:[n("h2",{children:["Quote ",a.number," is saved"]}),n("output",{children:t.moneyIn(a.calculation.currency,a.calculation.totalInCents)}),n("p",{children:["Send the document's link to ",a.customerName??"the customer",". Whoever has it can accept the quote."]}),n("div",{class:"actions",children:n("a",{class:"button",href:a.documentPath,...Ln,children:"Open the document"})})]}):n(V,{title:"There is no such quote",children:"The link may be incomplete, or meant for another server."})})}function $n({newest:e}){let{format:t}=x(),r=k(e,a=>v(wr,{},a));return n($,{title:"Latest saved quotes",children:n(L,{answer:r,children:({quotes:a})=>a.nodes.length===0?n("p",{class:"note",children:"No quote has been saved yet."}):n("table",{class:"grid",children:[n("thead",{children:n("tr",{children:[n("th",{children:"Document"}),n("th",{children:"Customer"}),n("th",{class:"wide-only",children:"Saved"}),n("th",{children:"Status"}),n("th",{class:"amount",children:"Total"})]})}),n("tbody",{children:a.nodes.map(({number:o,documentPath:i,customerName:s,createdAt:u,status:c,calculation:p})=>n("tr",{children:[n("th",{scope:"row",children:n("a",{href:i,...Ln,children:["Quote ",o]})}),n("td",{children:s}),n("td",{class:"wide-only",children:t.date(u)}),n("td",{children:n("span",{class:`badge ${c.toLowerCase()}`,children:ye(c.toLowerCase())})}),n("td",{class:"amount",children:t.moneyIn(p.currency,p.totalInCents)})]}))})]})})})}function qn({draft:e}){let{staff:t}=x(),r=a=>({value:e[a],onInput:o=>le({[a]:o.currentTarget.value})});return t?n($,{title:"Customer and terms",children:[n("div",{class:"terms",children:[n(K,{label:"Customer",children:n("input",{maxLength:200,...r("customerName")})}),n(K,{label:"Reference",children:n("input",{maxLength:200,...r("customerReference")})}),n(K,{label:"Discount (%)",children:n("input",{type:"number",min:0,max:100,step:"any",...r("discountPercentage")})}),n(Bn,{code:e.couponCode}),n(K,{label:"Valid until",children:n("input",{type:"date",max:"2999-12-31",...r("validUntil")})}),n(_e,{on:e.taxExempt,onChange:a=>le({taxExempt:a}),children:"Exempt from tax"})]}),n(K,{label:"Note for the customer",children:n("textarea",{rows:2,maxLength:1e4,...r("note")})})]}):n($,{title:"Terms",children:n(Bn,{code:e.couponCode})})}function Bn({code:e}){let[t,r]=E(),a=o=>{le({couponCode:o}),r(void 0)};return n(K,{label:"Coupon code",children:n("input",{maxLength:200,value:t??e,onInput:o=>r(o.currentTarget.value),onChange:o=>a(o.currentTarget.value)})})}function Un({savedId:e}){let{staff:t}=x(),r=it();return n("main",{class:"page stack",children:[n(pe,{title:"Quote",children:"A saved quote keeps its prices, and has a page where the customer can accept it."}),e&&t&&n(Nn,{id:e},e),r.lines.length>0&&n(to,{draft:r}),r.lines.length===0&&!e&&n(V,{title:"Nothing in this quote yet",children:[n("a",{href:D("price"),children:"Price a product or a bundle"}),", then choose \u201CAdd to quote\u201D."]}),t&&n($n,{newest:e})]})}function to({draft:e}){let t=Ft(e,x().staff),r=k(t,async o=>(await v(ze,{input:t},o)).calculateQuote),a=r.failure?.problems.every(o=>Ie(o)!==void 0);return n("div",{class:"quote-editor",children:[n("div",{class:"stack",children:[n(Fn,{lines:e.lines,answer:r}),n(qn,{draft:e})]}),n($,{title:"Totals",children:[a?n(ee,{children:"Correct or remove the marked lines to see the totals."}):n(L,{answer:r,children:o=>n(ro,{calculation:o})}),n(no,{draft:e,priced:!r.pending&&!r.failure})]})]})}function ro({calculation:e}){let{format:t}=x(),r=(a,o)=>o!==0&&n(Z,{kind:"down",label:a,amount:t.money(-o)});return n("table",{class:"sum",children:n("tbody",{children:[n(Z,{label:"Subtotal",amount:t.money(e.subtotalInCents)}),r("Discount",e.discountInCents),r(`Coupon ${e.couponCode}`,e.couponInCents),e.netInCents!==e.subtotalInCents&&n(Z,{kind:"subtotal",label:"Without tax",amount:t.money(e.netInCents)}),e.taxValues.map(({name:a,percentage:o,taxInCents:i})=>n(Z,{label:`${a} (${t.number(o)}%)`,amount:t.money(i)})),n(Z,{kind:"grand",label:"Total",amount:t.money(e.totalInCents)}),e.depositInCents!==0&&n(P,{children:[n(Z,{kind:"quiet",label:"Refundable deposit",amount:t.money(e.depositInCents)}),n(Z,{kind:"subtotal",label:"To pay",amount:t.money(e.payableInCents)})]})]})})}function no({draft:e,priced:t}){let{staff:r}=x(),{idempotencyKey:a}=e,[o,i]=E(!1),[s,u]=E(),c=async()=>{i(!0),u(void 0);try{let{createQuote:p}=await v(Rr,{input:Tn(e),idempotencyKey:a});location.hash=D("quote",{saved:p.id}),Pn()}catch(p){u({idempotencyKey:a,failure:z.of(p)}),i(!1)}};return r?n(P,{children:[s?.idempotencyKey===a&&n(Mt,{failure:s.failure}),n("button",{class:"button primary",disabled:!t||o,onClick:c,children:o?"Saving\u2026":"Save quote"})]}):n("p",{class:"note",children:"Saving a quote needs a sales or admin key."})}function Vn(e){let{refused:t,onKey:r,onCancel:a}=e,o=Se(null);return U(()=>o.current?.focus(),[]),n("main",{class:"page narrow",children:n("form",{class:"card stack",onSubmit:s=>{s.preventDefault(),r(o.current.value)},children:[n(pe,{title:t?"This server needs an API key":"Use an API key",children:["A sales key opens every view. Whoever runs the server makes one with"," ",n("code",{children:"ratebook keys create --role sales"}),"."]}),t&&de()&&n(ee,{children:"The server refused that key. It may be mistyped or revoked."}),n(K,{label:"API key",children:n("input",{ref:o,type:"password",required:!0,pattern:br,autocomplete:"off"})}),n("div",{class:"actions",children:[n("button",{class:"button primary",children:"Use key"}),de()&&n("button",{class:"button",type:"button",onClick:()=>r(""),children:"Forget key"}),!t&&n("button",{class:"button",type:"button",onClick:a,children:"Cancel"})]}),n("p",{class:"note",children:"This browser keeps the key, for the explorer and the playground, until you forget it."})]})})}async function ao(e,t){let{byName:r,bySku:a,bundles:o}=await v(_r,{text:e},t),s=[{title:"Products",items:[...new Map([...r.nodes,...a.nodes].map(u=>[u.id,u])).values()].map(({id:u,name:c,sku:p,productGroup:m})=>{let y=[p,m.name!==c&&m.name];return{id:u,name:c,detail:y.filter(Boolean).join(" \xB7 ")}})},{title:"Bundles",items:o.nodes.map(u=>({...u,detail:""}))}];return{text:e,sections:s.filter(({items:u})=>u.length>0),more:[r,a,o].some(u=>u.totalCount>u.nodes.length)}}function Gn({route:e}){let[t,r]=E(""),a=k(t.trim(),m=>ao(t.trim(),m)),o=Se(null),i=()=>[...o.current.querySelectorAll("input, li a")];U(()=>{let m=y=>{y.key!=="/"||y.target.matches("input, textarea, select")||(y.preventDefault(),i()[0]?.focus())};return addEventListener("keydown",m),()=>removeEventListener("keydown",m)},[]);let s=m=>{let y={ArrowDown:1,ArrowUp:-1}[m.key];y&&(m.preventDefault(),i()[i().indexOf(m.target)+y]?.focus())},{item:u,from:c,till:p}=e.params;return n("aside",{class:"search",ref:o,"aria-label":"Catalog",onKeyDown:s,children:[n("div",{class:"search-box",role:"search",children:[n("input",{type:"search","aria-label":"Search products and bundles",placeholder:"Search by name or SKU",maxLength:200,value:t,onInput:m=>r(m.currentTarget.value)}),!t&&n("kbd",{"aria-hidden":"true",children:"/"})]}),n(L,{answer:a,children:({text:m,sections:y,more:l})=>n(P,{children:[y.map(({title:d,items:g})=>n("section",{children:[n("h2",{children:d}),n("ul",{children:g.map(({id:I,name:M,detail:f})=>n("li",{children:n("a",{href:D(e.view,{item:I,from:c,till:p}),"aria-current":I===u||void 0,children:[M," ",n("small",{children:f})]})},I))})]},d)),l&&n("p",{class:"note",children:"There are more. Type to narrow the list."}),y.length===0&&n(oo,{text:m})]})})]})}function oo({text:e}){return e?n(V,{title:`Nothing matches \u201C${e}\u201D`,children:"Try a part of the name, or the SKU."}):n(V,{title:"The catalog is empty",children:["Bring in a price list with ",n("code",{children:"ratebook import"}),", or start the server with ",n("code",{children:"--demo"}),"."]})}function Hn(){let[e,t]=E(0);return n(io,{onKey:a=>{Sr(a),t(o=>o+1)}},e)}function io({onKey:e}){let t=$r(),r=k(null,Lr),[a,o]=E(!1),[i,s]=E(!1);U(()=>{let c=()=>o(!0);return Ke.addEventListener("refused",c),()=>Ke.removeEventListener("refused",c)},[]),U(()=>s(!1),[t]);let u=de()&&!a?r.data?.role.toLowerCase():void 0;return n(P,{children:[n("button",{class:"skip",onClick:()=>document.querySelector("main h1")?.focus(),children:"Skip to the content"}),n(so,{route:t,role:u,onKeyButton:()=>s(!i)}),a||i?n(Vn,{refused:a,onKey:e,onCancel:()=>s(!1)}):n(L,{answer:r,children:c=>n(_t.Provider,{value:c,children:n(uo,{route:t})})})]})}function so({route:e,role:t,onKeyButton:r}){let{lines:a}=it(),o=e.view==="findings"||e.view==="quote"?e.view:"price",i=s=>({class:"bar-link",href:D(s),"aria-current":s===o?"page":void 0});return n("header",{class:"topbar",children:[n("a",{class:"brand",href:D("price"),children:[n("img",{src:"/assets/icon.svg",alt:"",width:"26",height:"26"}),"Ratebook"]}),n("nav",{"aria-label":"Sections",children:[n("a",{...i("price"),children:"Prices"}),n("a",{...i("findings"),children:"Findings"}),n("a",{...i("quote"),children:["Quote ",a.length>0&&n("span",{class:"count",children:a.length})]})]}),n("div",{class:"bar-end",children:[n("a",{class:"bar-link",href:"/",children:"Playground"}),n("button",{class:"bar-link",onClick:r,children:t?`Key: ${t}`:"API key"})]})]})}function uo({route:e}){let{item:t,saved:r}=e.params;return e.view==="findings"?n(Ur,{}):e.view==="quote"?n(Un,{savedId:r}):n("div",{class:t?"workspace has-item":"workspace",children:[n(Gn,{route:e}),n("main",{children:t?n(Qn,{id:t,route:e},t):n(po,{})})]})}function po(){return U(()=>{document.title="Explorer \xB7 Ratebook"},[]),n("div",{class:"welcome",children:[n("h1",{tabIndex:-1,children:"Every price, explained"}),n(V,{title:"Pick a product or a bundle",children:["See what it costs for any dates and why, how the price grows with the length of the rental, and which days of the year cost more. Or start with the ",n("a",{href:D("findings"),children:"likely pricing mistakes"}),"."]})]})}rr(n(Hn,{}),document.getElementById("app"));})();
